package rastersim.pipeline.geometry;

import rastersim.clock.ItemFormat;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.datapath.layout.VertexLayout;
import rastersim.fixed.BitFields;
import rastersim.fixed.Bits;
import rastersim.pipeline.part.IndexedPrimitive;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PacketFormat;

/** The bit fields of what the geometry FIFOs hold. Their widths follow from the settings, not from the workload. */
public record GeometryFormats(Config config) {
    /** A primitive before its vertices are read; it is placed once the post-transform cache has been looked up. */
    public ItemFormat<Packet<IndexedPrimitive>> indexed(boolean placed) {
        int slotBits = Bits.toCount(VertexReuse.slots(config));
        return new PacketFormat<>(IndexedPrimitive::new, (packet, fields) -> {
            IndexedPrimitive primitive = packet.work;
            fields.unsigned("corners", 2, primitive.count);
            if (placed) fields.unsigned("missing", 3, primitive.missing);
            for (int i = 0; i < 3; i++) {
                BitFields corner = fields.onlyIf(i < primitive.count);
                corner.unsigned("index" + i, 32, primitive.index[i]);
                if (placed) corner.unsigned("slot" + i, slotBits, primitive.slot[i]);
            }
        });
    }

    /** A primitive before the clipper, or one that it has seen. */
    public ItemFormat<Packet<Primitive>> primitives(boolean clipped) {
        VertexLayout layout = new VertexLayout(config);
        return new PacketFormat<>(Primitive::new, (packet, fields) -> layout.describe(packet.work, clipped, fields));
    }

    public ItemFormat<Packet<Shape>> shapes() {
        boolean binned = config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
        ShapeLayout layout = new ShapeLayout(config);
        return new PacketFormat<>(Shape::new, (packet, fields) -> {
            if (binned) fields.flag("last_pass", packet.lastPass);
            layout.describe(packet.work, fields);
        });
    }

    /** What a shape takes in the binner's buffer. */
    public int shapeBytes() {
        return Bits.divideUp(shapes().widthBits(), Byte.SIZE);
    }
}
