// The rasterizer stage for triangles: shapes in, quads with their depths out, and each shape's
// attribute planes beside its first quad. Field positions and settings come from the vectors.
`include "vectors.vh"

module rasterizer (
    input                                     clk,
    input                                     reset,

    input                                     shape_valid,
    output                                    shape_ready,
    input  [   `RS_FIFO_RASTERIZER_WIDTH-1:0] shape,

    output                                    quad_valid,
    input                                     quad_ready,
    output [  `RS_FIFO_DEPTH_CACHE_WIDTH-1:0] quad,

    output                                    planes_valid,  // only while planes_ready
    input                                     planes_ready,
    output [`RS_FIFO_EARLY_Z_PLANES_WIDTH-1:0] planes
);
    localparam COORD_BITS = `RS_RASTERIZER_LEFT_BITS;
    localparam DEPTH_BITS = `RS_SETTING_PRECISION_DEPTH_BITS;
    localparam DEPTH_SHIFT = 40 - DEPTH_BITS;  // the depth plane is Q.40
    localparam [63:0] DEPTH_BIAS = `RS_SETTING_PRECISION_ROUNDING == "nearest" ? 64'd1 << (DEPTH_SHIFT - 1) : 0;

    reg [`RS_FIFO_RASTERIZER_WIDTH-1:0] loaded;
    reg planes_sent;
    reg [10:0] dividing;  // cycles left; the steppers' dividers are a multi-cycle path

    wire walking, found, unit_ready;
    wire [COORD_BITS:0] x, y;
    wire [3:0] mask;

    // Loading a shape, passing a command on and a step of the walk each take a cycle. A load is followed by the divide.
    // Until the planes are sent any step may need room for them, so none is taken without it.
    assign shape_ready = unit_ready && !walking;
    wire is_command = shape[`RS_RASTERIZER_KIND] != `RS_KIND_WORK;
    wire load = shape_valid && shape_ready && !is_command;
    wire pass = shape_valid && shape_ready && is_command;
    wire step = unit_ready && walking && dividing == 0 && (planes_sent || planes_ready);
    wire emit = step && found;

    assign planes_valid = emit && !planes_sent;
    assign planes = loaded[`RS_RASTERIZER_ORIGIN_X_LSB+:`RS_FIFO_EARLY_Z_PLANES_WIDTH];

    always @(posedge clk) begin
        if (load) {loaded, planes_sent} <= {shape, 1'b0};
        if (emit) planes_sent <= 1;
        if (reset || load) dividing <= reset ? 0 : `RS_SETTING_RASTERIZER_DIVIDE_CYCLES;
        else if (dividing != 0) dividing <= dividing - 1;
    end

    edge_walker #(
        .TILE(`RS_SETTING_TILE_SIZE),
        .COORD_BITS(COORD_BITS),
        .STEP_BITS(`RS_RASTERIZER_EDGE0_PER_ROW_BITS),
        .VALUE_BITS(`RS_RASTERIZER_EDGE0_AT_ORIGIN_BITS)
    ) walker (
        .clk(clk), .reset(reset), .load(load),
        .new_left(shape[`RS_RASTERIZER_LEFT]), .new_top(shape[`RS_RASTERIZER_TOP]),
        .new_right(shape[`RS_RASTERIZER_RIGHT]), .new_bottom(shape[`RS_RASTERIZER_BOTTOM]),
        .new_middle_row(shape[`RS_RASTERIZER_MIDDLE_ROW]),
        .per_column({shape[`RS_RASTERIZER_EDGE2_PER_COLUMN], shape[`RS_RASTERIZER_EDGE1_PER_COLUMN],
                     shape[`RS_RASTERIZER_EDGE0_PER_COLUMN]}),
        .per_row({shape[`RS_RASTERIZER_EDGE2_PER_ROW], shape[`RS_RASTERIZER_EDGE1_PER_ROW],
                  shape[`RS_RASTERIZER_EDGE0_PER_ROW]}),
        .at_origin({shape[`RS_RASTERIZER_EDGE2_AT_ORIGIN], shape[`RS_RASTERIZER_EDGE1_AT_ORIGIN],
                    shape[`RS_RASTERIZER_EDGE0_AT_ORIGIN]}),
        .busy(walking), .step(step), .found(found), .x(x), .y(y), .mask(mask));

    // ---- Depth: the plane at each sample, rounded, and held within the vertices' range

    wire signed [63:0] per_column = $signed(loaded[`RS_RASTERIZER_DEPTH_PER_COLUMN]);
    wire signed [63:0] per_row = $signed(loaded[`RS_RASTERIZER_DEPTH_PER_ROW]);
    wire signed [63:0] at_origin = $signed(loaded[`RS_RASTERIZER_DEPTH_AT_ORIGIN]);
    wire signed [63:0] min_depth = loaded[`RS_RASTERIZER_MIN_DEPTH];
    wire signed [63:0] max_depth = loaded[`RS_RASTERIZER_MAX_DEPTH];
    wire signed [COORD_BITS:0] column = x - loaded[`RS_RASTERIZER_LEFT];
    wire signed [COORD_BITS:0] row = y - loaded[`RS_RASTERIZER_TOP];
    wire signed [63:0] corner = at_origin + per_column * column + per_row * row + $signed(DEPTH_BIAS);
    wire [DEPTH_BITS-1:0] depth[0:3];

    genvar i;
    generate
        for (i = 0; i < 4; i = i + 1) begin : samples
            wire signed [63:0] exact = corner + (i % 2 == 1 ? per_column : 0) + (i / 2 == 1 ? per_row : 0);
            wire signed [63:0] rounded = exact >>> DEPTH_SHIFT;
            assign depth[i] = rounded < min_depth ? min_depth : rounded > max_depth ? max_depth : rounded;
        end
    endgenerate

    // ---- The result: a quad, or a command with all other fields 0

    wire [`RS_FIFO_DEPTH_CACHE_WIDTH-1:0] found_quad;
    assign found_quad[`RS_DEPTH_CACHE_KIND] = `RS_KIND_WORK;
    assign found_quad[`RS_DEPTH_CACHE_STATE] = loaded[`RS_RASTERIZER_STATE];
    assign found_quad[`RS_DEPTH_CACHE_QUAD_X] = x / 2;
    assign found_quad[`RS_DEPTH_CACHE_QUAD_Y] = y / 2;
    assign found_quad[`RS_DEPTH_CACHE_MASK] = mask;
    assign found_quad[`RS_DEPTH_CACHE_FIRST] = !planes_sent;
    assign found_quad[`RS_DEPTH_CACHE_DEPTH0] = depth[0];
    assign found_quad[`RS_DEPTH_CACHE_DEPTH1] = depth[1];
    assign found_quad[`RS_DEPTH_CACHE_DEPTH2] = depth[2];
    assign found_quad[`RS_DEPTH_CACHE_DEPTH3] = depth[3];
`ifdef RS_DEPTH_CACHE_BACK_FACING
    assign found_quad[`RS_DEPTH_CACHE_BACK_FACING] = loaded[`RS_RASTERIZER_BACK_FACING];
`endif
`ifdef RS_DEPTH_CACHE_COVERAGE0
    // Only smooth lines and points have a coverage.
    assign found_quad[`RS_DEPTH_CACHE_COVERAGE0] = 0;
    assign found_quad[`RS_DEPTH_CACHE_COVERAGE1] = 0;
    assign found_quad[`RS_DEPTH_CACHE_COVERAGE2] = 0;
    assign found_quad[`RS_DEPTH_CACHE_COVERAGE3] = 0;
`endif

    wire [`RS_FIFO_DEPTH_CACHE_WIDTH-1:0] command = shape[`RS_RASTERIZER_KIND] << `RS_DEPTH_CACHE_KIND_LSB;

    delay_line #(`RS_FIFO_DEPTH_CACHE_WIDTH, `RS_SETTING_RASTERIZER_LATENCY) unit (
        .clk(clk), .reset(reset),
        .in_valid(emit || pass), .in_ready(unit_ready), .in_data(walking ? found_quad : command),
        .out_valid(quad_valid), .out_ready(quad_ready), .out_data(quad));
endmodule
