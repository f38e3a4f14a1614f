// Replays a run's vectors around the rasterizer. The bench plays setup, which pushes the shapes,
// and the stages that pop quads and planes; all else has to come out as it was recorded.
// Run it in the vectors folder.
`include "vectors.vh"

module rasterizer_tb;
    reg clk = 0, reset = 1;
    reg [63:0] cycle = 0;
    integer triangles = 0, quads = 0, quad_stalls = 0, planes_stalls = 0;

    always #1 clk = !clk;

    wire [`RS_FIFO_RASTERIZER_WIDTH-1:0] shape_due, shape;
    wire [`RS_FIFO_DEPTH_CACHE_WIDTH-1:0] quad;
    wire [`RS_FIFO_EARLY_Z_PLANES_WIDTH-1:0] planes;
    wire shape_push, shape_valid, shape_ready;
    wire quad_valid, quad_ready, quad_pop;
    wire planes_valid, planes_ready, planes_pop;
    wire [2:0] done;

    checked_fifo #(
        "rasterizer", `RS_FIFO_RASTERIZER_WIDTH, `RS_FIFO_RASTERIZER_DEPTH, `RS_FIFO_RASTERIZER_ITEMS
    ) shape_fifo (
        .clk(clk), .reset(reset), .cycle(cycle), .done(done[0]),
        .push_due(shape_push), .item_due(shape_due), .in_valid(shape_push), .in_data(shape_due),
        .out_valid(shape_valid), .out_ready(shape_ready), .out_data(shape));

    rasterizer dut (
        .clk(clk), .reset(reset),
        .shape_valid(shape_valid), .shape_ready(shape_ready), .shape(shape),
        .quad_valid(quad_valid), .quad_ready(quad_ready), .quad(quad),
        .planes_valid(planes_valid), .planes_ready(planes_ready), .planes(planes));

    checked_fifo #(
        "depth_cache", `RS_FIFO_DEPTH_CACHE_WIDTH, `RS_FIFO_DEPTH_CACHE_DEPTH, `RS_FIFO_DEPTH_CACHE_ITEMS
    ) quad_fifo (
        .clk(clk), .reset(reset), .cycle(cycle), .done(done[1]),
        .in_valid(quad_valid), .in_ready(quad_ready), .in_data(quad),
        .pop_due(quad_pop), .out_ready(quad_pop));

    checked_fifo #(
        "early_z_planes", `RS_FIFO_EARLY_Z_PLANES_WIDTH, `RS_FIFO_EARLY_Z_PLANES_DEPTH, `RS_FIFO_EARLY_Z_PLANES_ITEMS
    ) planes_fifo (
        .clk(clk), .reset(reset), .cycle(cycle), .done(done[2]),
        .in_valid(planes_valid), .in_ready(planes_ready), .in_data(planes),
        .pop_due(planes_pop), .out_ready(planes_pop));

    initial begin
        if (`RS_SETTING_PIPELINE_MODE != "immediate" || `RS_SETTING_RASTERIZER_TRAVERSAL != "edge-walk")
            $fatal(1, "the example needs pipeline.mode = immediate and rasterizer.traversal = edge-walk");
        if (`RS_SETTING_RASTERIZER_INTERVAL != 1 || `RS_SETTING_RASTERIZER_LANES != 1)
            $fatal(1, "the example needs rasterizer.interval = 1 and rasterizer.lanes = 1");
    end

    always @(posedge clk) begin
        reset <= 0;
        if (!reset) begin
            if (shape_valid && shape[`RS_RASTERIZER_SHAPE] != `RS_SHAPE_TRIANGLE)
                $fatal(1, "the example walks only triangles, and not those of clipper.mode = homogeneous");
            cycle <= cycle + 1;
            triangles <= triangles + dut.load;
            quads <= quads + dut.emit;
            quad_stalls <= quad_stalls + (!dut.unit_ready && dut.dividing == 0);
            planes_stalls <= planes_stalls + (dut.unit_ready && dut.walking && dut.dividing == 0 && !dut.step);
            if (&done) begin
                $display("PASS triangles=%0d quads=%0d cycles=%0d quad_stalls=%0d planes_stalls=%0d",
                         triangles, quads, cycle, quad_stalls, planes_stalls);
                $finish;
            end
        end
    end
endmodule
