// Circuit NL1, exported by dftlens.
//
// Scan chain sdi -> sdo, length 8, from scan-in to scan-out:
//   1..8  REG3[0] .. REG3[7]

module NL1 (
    input  wire       clk,
    input  wire [7:0] in,
    output wire [7:0] out,
    input  wire       se,
    input  wire       sdi,
    output wire       sdo
);

    reg [7:0] REG1;
    reg [7:0] REG2;
    reg [7:0] REG3;

    wire [7:0] MOD1;
    wire [7:0] MOD2;
    wire [7:0] MOD3;

    assign MOD1 = in + REG3;
    assign MOD2 = REG1 + REG3;
    assign MOD3 = REG2 + REG3;

    always @(posedge clk)
        REG1 <= MOD1;

    always @(posedge clk)
        REG2 <= MOD2;

    always @(posedge clk)
        if (se) REG3 <= {REG3[6:0], sdi};
        else    REG3 <= MOD3;

    assign out = REG3;
    assign sdo = REG3[7];

endmodule
