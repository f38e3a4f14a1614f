// Finds a triangle's quads, one step a cycle. For each row of tiles it
//   WALKs the edges down, two rows a step, into a buffer of spans; then for each tile that they reach
//   OPENs the tile, and
//   FILLs the spans inside it, a quad a step.
// Spans and boxes exclude their right and bottom ends.
module edge_walker #(
    parameter TILE       = 16,
    parameter COORD_BITS = 15,
    parameter STEP_BITS  = 25,
    parameter VALUE_BITS = 42
) (
    input                     clk,
    input                     reset,

    // Read while load is high. Edge 0, in the low bits, runs from the top vertex to the bottom one;
    // edge 1 faces it above middle_row, and edge 2 from there on.
    input                     load,
    input  [  COORD_BITS-1:0] new_left, new_top, new_right, new_bottom, new_middle_row,
    input  [ 3*STEP_BITS-1:0] per_column, per_row,
    input  [3*VALUE_BITS-1:0] at_origin,

    output                    busy,
    input                     step,
    output                    found,  // this step, if it is taken, gives a quad
    output reg [COORD_BITS:0] x, y,
    output [             3:0] mask    // top left, top right, bottom left, bottom right, from bit 0
);
    localparam IDLE = 0, WALK = 1, OPEN = 2, FILL = 3;
    localparam PAIRS = TILE / 2;
    localparam BITS = COORD_BITS + 1;
    localparam [BITS-1:0] NO_LEFT = {BITS{1'b1}};  // with a right end of 0: an empty span

    function [BITS-1:0] min(input [BITS-1:0] a, b);
        min = a < b ? a : b;
    endfunction

    function [BITS-1:0] max(input [BITS-1:0] a, b);
        max = a > b ? a : b;
    endfunction

    reg [1:0] phase;
    reg [COORD_BITS-1:0] left, top, right, bottom, middle_row;
    reg [BITS-1:0] row;                    // the upper one of the next pair to walk
    reg [BITS-1:0] band_left, band_right;  // the columns that the buffered spans reach
    reg [BITS-1:0] tile_left, row_end;

    // ---- The spans of the next pair of rows

    wire [2:0] is_left;
    wire [COORD_BITS-1:0] crossing[0:5];  // by 2 * edge + row of the pair
    wire [BITS-1:0] span_left[0:1], span_right[0:1];

    genvar i;
    generate
        for (i = 0; i < 3; i = i + 1) begin : edges
            edge_stepper #(COORD_BITS, STEP_BITS, VALUE_BITS) stepper (
                .clk(clk), .load(load), .above_origin(new_top[0]),
                .per_column(per_column[i*STEP_BITS+:STEP_BITS]), .per_row(per_row[i*STEP_BITS+:STEP_BITS]),
                .at_origin(at_origin[i*VALUE_BITS+:VALUE_BITS]),
                .advance(step && phase == WALK), .box_left(left), .box_right(right),
                .is_left(is_left[i]), .upper_column(crossing[2*i]), .lower_column(crossing[2*i+1]));
        end
        for (i = 0; i < 2; i = i + 1) begin : rows
            wire [COORD_BITS-1:0] long_edge = crossing[i];
            wire [COORD_BITS-1:0] short_edge = row + i < middle_row ? crossing[2+i] : crossing[4+i];
            wire [COORD_BITS-1:0] first = is_left[0] ? long_edge : short_edge;
            wire [COORD_BITS-1:0] last = is_left[0] ? short_edge : long_edge;
            wire covered = row + i >= top && row + i < bottom && first < last;

            assign span_left[i] = covered ? first : NO_LEFT;
            assign span_right[i] = covered ? last : 0;
        end
    endgenerate

    wire [BITS-1:0] wider_left = min(band_left, min(span_left[0], span_left[1]));
    wire [BITS-1:0] wider_right = max(band_right, max(span_right[0], span_right[1]));
    wire band_ends = row + 2 >= bottom || (row + 2) % TILE == 0;

    // ---- The span buffer, and what each pair of rows has inside the tile

    reg [BITS-1:0] upper_left[0:PAIRS-1], upper_right[0:PAIRS-1];
    reg [BITS-1:0] lower_left[0:PAIRS-1], lower_right[0:PAIRS-1];
    reg [PAIRS-1:0] walked;

    wire [$clog2(PAIRS)-1:0] walk_pair = row / 2, fill_pair = y / 2;
    wire [BITS-1:0] pair_start[0:PAIRS-1], pair_end[0:PAIRS-1];
    wire [PAIRS-1:0] ahead = phase == OPEN ? walked : walked & (~1 << fill_pair);
    wire [PAIRS-1:0] waiting;

    generate
        for (i = 0; i < PAIRS; i = i + 1) begin : pairs
            assign pair_start[i] = max(min(upper_left[i], lower_left[i]), tile_left) & ~1;
            assign pair_end[i] = min(max(upper_right[i], lower_right[i]), tile_left + TILE);
            assign waiting[i] = ahead[i] && pair_start[i] < pair_end[i];
        end
    endgenerate

    function [$clog2(PAIRS)-1:0] lowest(input [PAIRS-1:0] bits);
        integer k;
        begin
            lowest = 0;
            for (k = PAIRS - 1; k >= 0; k = k - 1) if (bits[k]) lowest = k;
        end
    endfunction

    wire [$clog2(PAIRS)-1:0] next_pair = lowest(waiting);

    generate
        for (i = 0; i < 2; i = i + 1) begin : columns
            assign mask[i] = x + i >= upper_left[fill_pair] && x + i < upper_right[fill_pair];
            assign mask[2+i] = x + i >= lower_left[fill_pair] && x + i < lower_right[fill_pair];
        end
    endgenerate

    assign busy = phase != IDLE;
    assign found = phase == FILL && mask != 0;

    // ---- The state machine

    task start_band(input more_rows);
        begin
            phase <= more_rows ? WALK : IDLE;
            walked <= 0;
            band_left <= NO_LEFT;
            band_right <= 0;
        end
    endtask

    always @(posedge clk) begin
        if (load) begin
            {left, top, right, bottom} <= {new_left, new_top, new_right, new_bottom};
            middle_row <= new_middle_row;
            row <= new_top & ~1;
            start_band(1);
        end else if (step && phase == WALK) begin
            upper_left[walk_pair] <= span_left[0];
            upper_right[walk_pair] <= span_right[0];
            lower_left[walk_pair] <= span_left[1];
            lower_right[walk_pair] <= span_right[1];
            walked[walk_pair] <= 1;
            {band_left, band_right} <= {wider_left, wider_right};
            row <= row + 2;
            if (band_ends) begin
                tile_left <= wider_left & ~(TILE - 1);
                y <= row;
                if (wider_left == NO_LEFT) start_band(row + 2 < bottom);
                else phase <= OPEN;
            end
        end else if (step && phase == FILL && x + 2 < row_end) begin
            x <= x + 2;
        end else if (step && waiting != 0) begin
            x <= pair_start[next_pair];
            y <= (y & ~(TILE - 1)) + 2 * next_pair;
            row_end <= pair_end[next_pair];
            phase <= FILL;
        end else if (step) begin
            tile_left <= tile_left + TILE;
            if (tile_left + TILE < band_right) phase <= OPEN;
            else start_band(row < bottom);
        end
        if (reset) phase <= IDLE;
    end
endmodule
