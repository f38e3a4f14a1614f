package rastersim.pipeline.backend;

import rastersim.clock.ItemFormat;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.datapath.layout.QuadLayout;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.fixed.BitFields;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PacketFormat;

/** The bit fields of what the back end's FIFOs hold. Their widths follow from the settings, not from the workload. */
public final class QuadFormats {
    private final boolean binned;
    private final ShapeLayout shapeLayout;
    private final QuadLayout quadLayout;

    public QuadFormats(Config config) {
        binned = config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
        shapeLayout = new ShapeLayout(config);
        quadLayout = new QuadLayout(config);
    }

    public ItemFormat<AttributePlanes> planes() {
        return new ItemFormat<>() {
            @Override
            public AttributePlanes blank() {
                return new AttributePlanes();
            }

            @Override
            public void describe(AttributePlanes planes, BitFields fields) {
                shapeLayout.describe(planes, fields);
            }
        };
    }

    public ItemFormat<Packet<Quad>> rasterized() {
        return quads(false, false);
    }

    ItemFormat<Packet<Quad>> lookedUp() {
        return quads(true, false);
    }

    ItemFormat<Packet<Quad>> shaded() {
        return quads(true, true);
    }

    private ItemFormat<Packet<Quad>> quads(boolean lookedUp, boolean shaded) {
        return new PacketFormat<>(Quad::new, (packet, fields) -> {
            quadLayout.describePlace(packet.work, fields);
            if (!shaded) fields.flag("first", packet.first);
            if (binned) fields.flag("last_pass", packet.lastPass);
            if (lookedUp) fields.flag("holds_depth", packet.holdsDepth);
            quadLayout.describe(packet.work, shaded ? QuadLayout.Form.SHADED : QuadLayout.Form.RASTERIZED, fields);
        });
    }
}
