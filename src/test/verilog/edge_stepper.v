// Where one edge crosses a pair of rows. The edge function is
//     at_origin + per_column * column + per_row * row
// counted from the top left of the shape's box, and a sample is inside where it is not negative.
// Loading divides by |per_column|; from there the crossing is a quotient and an exact remainder,
// and each row only adds. The outputs of a level edge mean nothing, and no row asks for them.
module edge_stepper #(
    parameter COORD_BITS = 15,
    parameter STEP_BITS  = 25,
    parameter VALUE_BITS = 42
) (
    input                          clk,
    input                          load,
    input                          above_origin,  // the first pair starts one row above the box
    input signed  [ STEP_BITS-1:0] per_column,
    input signed  [ STEP_BITS-1:0] per_row,
    input signed  [VALUE_BITS-1:0] at_origin,
    input                          advance,       // go down two rows
    input         [COORD_BITS-1:0] box_left,
    input         [COORD_BITS-1:0] box_right,
    output reg                     is_left,       // the inside is to its right
    output        [COORD_BITS-1:0] upper_column,  // left edge: first column inside; right: first outside
    output        [COORD_BITS-1:0] lower_column
);
    // A crossing is {quotient, remainder}, with 0 <= remainder < divisor.
    localparam QUOTIENT_BITS = VALUE_BITS + 1;
    localparam CROSSING_BITS = QUOTIENT_BITS + STEP_BITS;

    function [CROSSING_BITS-1:0] floor_divide(input signed [QUOTIENT_BITS-1:0] value, input [STEP_BITS-1:0] by);
        reg [QUOTIENT_BITS-1:0] magnitude, quotient;
        reg [STEP_BITS-1:0] remainder;
        begin
            magnitude = value < 0 ? ~value : value;
            quotient = magnitude / by;
            remainder = magnitude % by;
            floor_divide = value < 0 ? {~quotient, by + ~remainder} : {quotient, remainder};
        end
    endfunction

    function [CROSSING_BITS-1:0] add(input [CROSSING_BITS-1:0] a, b, input [STEP_BITS-1:0] by);
        begin
            add = a + b;
            if (add[STEP_BITS-1:0] >= by) add = add - by + (1'b1 << STEP_BITS);
        end
    endfunction

    function [COORD_BITS-1:0] column(input [CROSSING_BITS-1:0] crossing, input left_edge,
                                     input [COORD_BITS-1:0] left, right);
        reg signed [QUOTIENT_BITS-1:0] offset;
        begin
            offset = crossing >> STEP_BITS;
            offset = left_edge ? -offset : offset + 1;
            column = offset < 0 ? left : offset > right - left ? right : left + offset;
        end
    endfunction

    reg [STEP_BITS-1:0] divisor;
    reg [CROSSING_BITS-1:0] upper, slope;

    wire [STEP_BITS-1:0] new_divisor = per_column < 0 ? -per_column : per_column;
    wire [CROSSING_BITS-1:0] lower = add(upper, slope, divisor);

    assign upper_column = column(upper, is_left, box_left, box_right);
    assign lower_column = column(lower, is_left, box_left, box_right);

    always @(posedge clk) begin
        if (load) begin
            is_left <= per_column > 0;
            divisor <= new_divisor;
            upper <= floor_divide(above_origin ? at_origin - per_row : at_origin, new_divisor);
            slope <= floor_divide(per_row, new_divisor);
        end else if (advance) begin
            upper <= add(lower, slope, divisor);
        end
    end
endmodule
