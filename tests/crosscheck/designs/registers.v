// Each kind of flip-flop and latch, and clocks that are inverted, gated and divided.
module registers(input clk, other_clk, rst, rst_n, en, load, input [3:0] d, input [1:0] mode,
                 output reg [3:0] plain, enabled, sync, sync_first, enable_first, async, async_enabled, falling,
                 output reg [3:0] crossed, gated, slow, latched, reset_latch, split, held, loaded, output [3:0] next,
                 output reg [3:0] counter = 4'd9, output reg [0:5] upward, output reg both);
  always @(posedge clk) begin
    plain <= d;
    if (!en) enabled <= d + 4'd1;
    if (rst) sync <= 4'b0110; else sync <= sync ^ d;
    if (!rst_n) sync_first <= 4'b1001; else if (en) sync_first <= d;
    if (en) enable_first <= load ? 4'b0011 : d;
    case (mode)
      0: counter <= counter + 1;
      1: counter <= counter - d;
      3: counter <= {counter[2:0], d[0]};
    endcase
    if (en) {split[3], split[0]} <= d[1:0];
    if (load) split[2:1] <= d[3:2];
    upward[0:3] <= d;
    if (load) upward[4:5] <= mode;
    held <= next;
  end
  assign next = load ? d : held;

  always @(posedge clk or posedge rst) if (rst) async <= 4'b1010; else async <= async + d;
  always @(posedge clk or negedge rst_n) if (!rst_n) async_enabled <= 4'b0101; else if (en) async_enabled <= d;
  always @(negedge clk) falling <= plain;
  always @(posedge other_clk) crossed <= plain ^ falling;

  // Verilog acts only on the edges of these controls, so nothing else changes while one is active.
  reg set = 0, clear = 0, jam = 0;
  always @(posedge other_clk) {set, clear, jam} <= {mode == 1 && !clear, mode == 2 && !set, load};
  always @(posedge clk or posedge set or posedge clear)
    if (clear) both <= 0; else if (set) both <= 1; else both <= d[1];
  reg [3:0] preset = 0;
  always @(negedge other_clk) if (!jam) preset <= d;
  always @(posedge clk or posedge jam) if (jam) loaded <= preset; else loaded <= loaded + 1;

  reg pass, half = 0;
  always @* if (!clk) pass = en;
  wire gated_clk = clk & pass;
  always @(posedge gated_clk) gated <= d;
  always @(posedge clk) half <= ~half;
  always @(posedge half) slow <= d;

  always @* if (load) latched = d;
  always @* if (rst) reset_latch = 0; else if (!en) reset_latch = ~d;
endmodule
