package rastersim.pipeline.backend;

import rastersim.clock.ItemFormat;
import rastersim.clock.Parcel;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Config;
import rastersim.config.FragmentSettings;
import rastersim.config.Settings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.datapath.layout.QuadLayout;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.fixed.BitFields;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PacketFormat;

/** The bit fields of what the back end's FIFOs hold. Their widths follow from the settings, not from the workload. */
public final class QuadFormats {
    private final boolean binned;
    private final boolean stencil;
    private final ShapeLayout shapeLayout;
    private final QuadLayout quadLayout;
    private final int depthPlaceBits;
    private final int colorPlaceBits;

    public QuadFormats(Config config) {
        binned = config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
        stencil = config.get(FragmentSettings.STENCIL);
        shapeLayout = new ShapeLayout(config);
        quadLayout = new QuadLayout(config, Lanes.itemSamples(config));
        depthPlaceBits = Buffer.DEPTH.placeBits(config);
        colorPlaceBits = Buffer.COLOR.placeBits(config);
    }

    public ItemFormat<Parcel<AttributePlanes>> planes() {
        return Parcel.format(AttributePlanes::new, shapeLayout::describe);
    }

    /** Straight from the rasterizer. */
    public ItemFormat<Packet<Quad>> rasterized() {
        return new PacketFormat<>(Quad::new, (packet, fields) -> {
            describePlace(packet, true, fields);
            quadLayout.describe(packet.work, QuadLayout.Form.RASTERIZED, fields);
        });
    }

    /** After the lookup of depth, with shading that far on. */
    ItemFormat<Packet<Quad>> quads(QuadLayout.Form form) {
        return new PacketFormat<>(Quad::new, (packet, fields) -> {
            describePlace(packet, form == QuadLayout.Form.RASTERIZED, fields);
            fields.flag("holds_depth", packet.holdsDepth);
            fields.onlyIf(packet.holdsDepth).unsigned("depth_line", depthPlaceBits, packet.depthClaim.line());
            if (stencil) {
                fields.flag("holds_stencil", packet.holdsStencil);
                fields.onlyIf(packet.holdsStencil).unsigned("stencil_line", depthPlaceBits, packet.stencilClaim.line());
            }
            quadLayout.describe(packet.work, form, fields);
        });
    }

    /** After the lookup of colour too. */
    ItemFormat<Packet<Quad>> placed() {
        ItemFormat<Packet<Quad>> shaded = quads(QuadLayout.Form.SHADED);
        return new ItemFormat<>() {
            @Override
            public Packet<Quad> blank() {
                return shaded.blank();
            }

            @Override
            public void describe(Packet<Quad> packet, BitFields fields) {
                shaded.describe(packet, fields);
                fields.onlyIf(!packet.isCommand() && packet.holdsColor)
                        .unsigned("color_line", colorPlaceBits, packet.claim.line());
            }
        };
    }

    private void describePlace(Packet<Quad> packet, boolean beforeShading, BitFields fields) {
        quadLayout.describePlace(packet.work, fields);
        if (beforeShading) fields.flag("first", packet.first);
        if (binned) fields.flag("last_pass", packet.lastPass);
    }
}
