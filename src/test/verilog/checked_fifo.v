// For test benches: a fifo beside its vectors. It stops the simulation unless every push and pop
// comes in the recorded cycle with the recorded item. For an end that no design drives, it tells
// the bench when to push what, or when to pop.
module checked_fifo #(
    parameter NAME  = "",
    parameter WIDTH = 8,
    parameter DEPTH = 2,
    parameter ITEMS = 1
) (
    input              clk,
    input              reset,
    input  [     63:0] cycle,
    input              in_valid,
    output             in_ready,
    input  [WIDTH-1:0] in_data,
    output             out_valid,
    input              out_ready,
    output [WIDTH-1:0] out_data,
    output             push_due,
    output [WIDTH-1:0] item_due,
    output             pop_due,
    output             done
);
    fifo #(WIDTH, DEPTH) queue (clk, reset, in_valid, in_ready, in_data, out_valid, out_ready, out_data);

    reg [WIDTH-1:0] items[0:ITEMS-1];
    reg [63:0] push_cycles[0:ITEMS-1], pop_cycles[0:ITEMS-1];
    integer pushes = 0, pops = 0;

    initial begin
        $readmemh({NAME, ".hex"}, items);
        $readmemh({NAME, ".push.hex"}, push_cycles);
        $readmemh({NAME, ".pop.hex"}, pop_cycles);
    end

    wire push = in_valid && in_ready;
    wire pop = out_valid && out_ready;

    assign push_due = pushes < ITEMS && push_cycles[pushes] == cycle;
    assign item_due = items[pushes];
    assign pop_due = pops < ITEMS && pop_cycles[pops] == cycle;
    assign done = pops == ITEMS;

    always @(posedge clk) begin
        if (!reset) begin
            // Comparing with !== and asking for 0 or 1 also catches unknown bits and missing files.
            if (push !== push_due || ^push === 1'bx)
                $fatal(1, "MISMATCH in cycle %0d: %0s push is %b, recorded %b", cycle, NAME, push, push_due);
            if (pop !== pop_due || ^pop === 1'bx)
                $fatal(1, "MISMATCH in cycle %0d: %0s pop is %b, recorded %b", cycle, NAME, pop, pop_due);
            if (push && (in_data !== item_due || ^in_data === 1'bx))
                $fatal(1, "MISMATCH in cycle %0d: %0s gets %h, recorded %h", cycle, NAME, in_data, item_due);
            if (pop && out_data !== items[pops])
                $fatal(1, "MISMATCH in cycle %0d: %0s gives %h, recorded %h", cycle, NAME, out_data, items[pops]);
            pushes <= pushes + push;
            pops <= pops + pop;
        end
    end
endmodule
