// Memories with lanes, several ports, odd ranges and initial contents; and ROMs.
module memories(input clk, input [1:0] we, input [2:0] wa, ra, input [15:0] d,
                output [15:0] laned, output reg [15:0] registered, output [3:0] first, second, offset, falling,
                output [7:0] constant, output [69:0] wide, output reg [3:0] chosen);
  reg [15:0] lanes [0:7];
  always @(posedge clk) begin
    if (we[0]) lanes[wa][7:0] <= d[7:0];
    if (we[1]) lanes[wa][15:8] <= d[15:8];
    registered <= lanes[ra];
  end
  assign laned = lanes[ra];

  reg [3:0] dual [0:3];
  integer i;
  initial for (i = 0; i < 4; i = i + 1) dual[i] = 3 * i;
  always @(posedge clk) begin
    if (we[0]) dual[wa[1:0]] <= d[3:0];
    if (we[1]) dual[ra] <= d[7:4];
  end
  assign first = dual[ra[1:0]], second = dual[wa[2:1]];

  reg [3:0] high [2:6];
  always @(posedge clk) if (we != 0) begin
    if (d[15]) high[wa] <= d[3:0];
  end else high[ra] <= ~d[3:0];
  assign offset = high[ra];

  reg [3:0] late [0:1];
  always @(negedge clk) late[wa[0]] <= d[11:8];
  assign falling = late[ra[0]];

  reg [3:0] cased [0:3];
  always @(posedge clk) begin
    case (we)
      1: cased[wa[1:0]] <= d[3:0];
      2: cased[wa[1:0]][1:0] <= d[5:4];
      default: if (d[0]) cased[ra[1:0]] <= 0;
    endcase
    if (we[0]) chosen <= cased[ra[2:1]];
  end

  reg [7:0] rom [1:7];
  reg [69:0] wide_rom [0:3];
  initial begin
    for (i = 1; i < 8; i = i + 1) rom[i] = i * i + 8'h51;
    for (i = 0; i < 4; i = i + 1) wide_rom[i] = 70'h2b_1234_5678_9abc_def1 * (i + 1);
  end
  assign constant = rom[ra], wide = wide_rom[wa[1:0]];
endmodule
