// A registered FIFO. An item pushed in cycle t can be popped in t+1, and a slot popped in t can be
// filled in t+1: in_ready and out_valid depend on registers alone. Depth 1 therefore gives half rate.
module fifo #(
    parameter WIDTH = 8,
    parameter DEPTH = 2
) (
    input              clk,
    input              reset,
    input              in_valid,
    output             in_ready,
    input  [WIDTH-1:0] in_data,
    output             out_valid,
    input              out_ready,
    output [WIDTH-1:0] out_data
);
    localparam INDEX_BITS = DEPTH > 1 ? $clog2(DEPTH) : 1;

    reg [WIDTH-1:0] slots[0:DEPTH-1];
    reg [INDEX_BITS-1:0] head, tail;
    reg [INDEX_BITS:0] occupancy;

    wire push = in_valid && in_ready;
    wire pop = out_valid && out_ready;

    assign in_ready = occupancy != DEPTH;
    assign out_valid = occupancy != 0;
    assign out_data = slots[head];

    always @(posedge clk) begin
        if (push) begin
            slots[tail] <= in_data;
            tail <= tail == DEPTH - 1 ? 0 : tail + 1;
        end
        if (pop) head <= head == DEPTH - 1 ? 0 : head + 1;
        occupancy <= occupancy + push - pop;
        if (reset) {head, tail, occupancy} <= 0;
    end
endmodule
