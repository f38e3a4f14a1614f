// A stage's latency: LATENCY - 1 registers, as the FIFO after them is the last cycle.
// While a finished item finds that FIFO full, nothing enters, and the items behind it close up.
module delay_line #(
    parameter WIDTH   = 8,
    parameter LATENCY = 2
) (
    input              clk,
    input              reset,
    input              in_valid,   // only while in_ready
    output             in_ready,
    input  [WIDTH-1:0] in_data,
    output             out_valid,
    input              out_ready,
    output [WIDTH-1:0] out_data
);
    genvar i;
    generate
        if (LATENCY == 1) begin : skid
            // An item goes straight through if it can, and otherwise waits in one register.
            reg held;
            reg [WIDTH-1:0] data;

            assign in_ready = !held || out_ready;
            assign out_valid = held || in_valid;
            assign out_data = held ? data : in_data;

            always @(posedge clk) begin
                if (in_ready) begin
                    held <= in_valid && (held || !out_ready);
                    data <= in_data;
                end
                if (reset) held <= 0;
            end
        end else begin : chain
            // Tap 0 is the input, and tap i the output of register i.
            localparam LAST = LATENCY - 1;
            wire [LAST:0] valid;
            wire [WIDTH-1:0] data[0:LAST];

            assign valid[0] = in_valid;
            assign data[0] = in_data;
            assign in_ready = !valid[LAST] || out_ready;
            assign out_valid = valid[LAST];
            assign out_data = data[LAST];

            for (i = 1; i <= LAST; i = i + 1) begin : stage
                reg full;
                reg [WIDTH-1:0] item;
                wire advance = out_ready || !(&valid[LAST:i]);

                assign valid[i] = full;
                assign data[i] = item;

                always @(posedge clk) begin
                    if (advance) {full, item} <= {valid[i-1], data[i-1]};
                    if (reset) full <= 0;
                end
            end
        end
    endgenerate
endmodule
