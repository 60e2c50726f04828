// Tables in their several spellings, choices that are no tables, hierarchy, and a word that feeds itself.
module digit(input [3:0] value, output reg [6:0] segments);
  always @* case (value)
    0: segments = 7'h3f;  1: segments = 7'h06;  2: segments = 7'h5b;  3: segments = 7'h4f;
    4: segments = 7'h66;  5: segments = 7'h6d;  6: segments = 7'h7d;  7: segments = 7'h07;
    8, 10: segments = 7'h7f;
    default: segments = 7'h40;
  endcase
endmodule

module display(input [7:0] value, output [13:0] segments);
  genvar i;
  for (i = 0; i < 2; i = i + 1) begin : place
    digit d(value[4*i +: 4], segments[7*i +: 7]);
  end
endmodule

module tables(input clk, rst, go, input [7:0] a, b, output [13:0] segments, output reg [2:0] highest, range,
              output reg [1:0] state, output reg [7:0] mixed, output reg prime, output [3:0] two_way,
              output [8:0] sum, output [7:0] scrambled);
  display shown(a, segments);

  always @* casez (b[4:0])
    5'b1????: highest = 5;
    5'b01???: highest = 4;
    5'b001??: highest = 3;
    5'b0001?: highest = 2;
    default: highest = 0;
  endcase

  always @* if (a < 20) range = 1; else if (a == 255 || a == 127) range = 6; else if ($signed(a) > 64) range = 3;
            else range = 4;

  always @* case (b[2:0]) 2, 3, 5, 7: prime = 1; default: prime = 0; endcase
  assign two_way = a[1:0] == 2 ? 4'd3 : 4'd5;

  always @* case (a[1:0]) 0: mixed = b; 1: mixed = 8'd7; 2: mixed = ~b; default: mixed = a; endcase

  always @(posedge clk) if (rst) state <= 0; else case (state)
    0: state <= go ? 2'd1 : 2'd0;
    1: state <= 2;
    2: state <= go ? 2'd3 : 2'd1;
    3: state <= 0;
  endcase

  wire [8:0] carry = {(a & b) | ((a ^ b) & carry[7:0]), go};
  assign sum = {carry[8], a ^ b ^ carry[7:0]};

  function [3:0] scramble(input [1:0] x);
    case (x) 0: scramble = 9; 1: scramble = 4; 2: scramble = 15; 3: scramble = 2; endcase
  endfunction
  assign scrambled = {scramble(a[1:0]), scramble({go, b[7]})};
endmodule
