// Tristate buses, nested choices that end in z, and inouts.
module bus_driver(input on, input [3:0] value, inout [3:0] line);
  assign line = on ? value : 4'bz;
endmodule

module buses(input [1:0] who, input oe, input [3:0] a, b, c,
             output [3:0] shared, nested, heard, output reg [3:0] cased, output [3:0] halves, output gate,
             output [3:0] uneven,
             inout [3:0] pad, inout [3:0] two_pad, inout listen, inout talk);
  bus_driver d0(who == 0, a, shared), d1(who == 1, b, shared), d2(who[1], c, shared);
  assign nested = who[0] ? a : who[1] ? b : oe ? c : 'bz;
  always @* case (who)
    0: cased = a;
    1: cased = b;
    2: cased = c;
    default: cased = 4'bz;
  endcase
  assign halves = oe ? a : 4'bz;
  assign halves[1:0] = oe ? 2'bz : b[3:2];
  assign uneven = oe ? a : {who[0] ? b[3:1] : 3'bz, c[0]};
  assign uneven[3:1] = oe || who[0] ? 3'bz : c[3:1];
  bufif1 (gate, a[0], oe);
  bufif0 (gate, b[0], oe);

  bus_driver out(oe, shared, pad);
  assign two_pad = who == 1 ? a : who == 2 ? b : 4'bz;
  assign heard = (who[0] ? pad : two_pad) ^ {4{listen}};
  assign talk = ^c;
endmodule
