// A multiply-accumulate unit that counts its samples.
//
// The accumulator is a loop, but it can be loaded and read, so it is easy to test.
// The counter is hard to test: it only ever counts up from its reset value, and all
// that can be seen of it is one comparison, after 200 samples. Try scanning it.

module mac (
    input            clk,
    input            rst,
    input            valid,
    input            load,
    input      [7:0] sample,
    input      [7:0] weight,
    input      [7:0] bias,
    output reg [7:0] sum,
    output           done
);
    reg [7:0] x, w, product;

    always @(posedge clk) begin
        x       <= sample;
        w       <= weight;
        product <= x * w;
        sum     <= load ? bias : sum + product;
    end

    sample_counter counter (.clk(clk), .rst(rst), .tick(valid), .done(done));
endmodule

module sample_counter (
    input  clk,
    input  rst,
    input  tick,
    output done
);
    reg [7:0] count;

    always @(posedge clk)
        if (rst)
            count <= 8'd0;
        else if (tick)
            count <= count + 8'd1;

    assign done = count == 8'd200;
endmodule
