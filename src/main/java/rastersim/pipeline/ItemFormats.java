package rastersim.pipeline;

import rastersim.clock.ItemFormat;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Primitive;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.Work;
import rastersim.datapath.layout.QuadLayout;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.datapath.layout.VertexLayout;
import rastersim.fixed.BitFields;
import rastersim.fixed.Bits;

/** The bit fields of what each FIFO holds. Their widths follow from the settings, and not from the workload. */
final class ItemFormats {
    /** State travels as the number of one of this many register sets. */
    private static final int STATE_BITS = 8;

    private final Config config;
    private final boolean binned;
    private final VertexLayout vertexLayout;
    private final ShapeLayout shapeLayout;
    private final QuadLayout quadLayout;

    ItemFormats(Config config) {
        this.config = config;
        binned = config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
        vertexLayout = new VertexLayout(config);
        shapeLayout = new ShapeLayout(config);
        quadLayout = new QuadLayout(config);
    }

    /** What every packet has. A command's other fields are 0. */
    private abstract static class PacketFormat<T extends Work> implements ItemFormat<Packet<T>> {
        abstract void describeWork(Packet<T> packet, BitFields fields);

        @Override
        public final void describe(Packet<T> packet, BitFields fields) {
            fields.unsigned("kind", 2, packet.kind.ordinal());
            fields.unsigned("state", STATE_BITS, packet.isCommand() ? 0 : packet.work.state.number % (1 << STATE_BITS));
            describeWork(packet, fields.onlyIf(!packet.isCommand()));
        }
    }

    /** @param placed whether the post-transform cache has been looked up */
    ItemFormat<Packet<IndexedPrimitive>> corners(boolean placed) {
        return new PacketFormat<>() {
            @Override
            public Packet<IndexedPrimitive> newSlot() {
                return new Packet<>(new IndexedPrimitive());
            }

            @Override
            void describeWork(Packet<IndexedPrimitive> packet, BitFields fields) {
                IndexedPrimitive corners = packet.work;
                fields.unsigned("corners", 2, corners.count);
                if (placed) fields.unsigned("missing", 3, corners.missing);
                for (int i = 0; i < 3; i++) {
                    BitFields corner = fields.onlyIf(i < corners.count);
                    corner.unsigned("index" + i, 32, corners.index[i]);
                    if (placed) corner.unsigned("slot" + i, Bits.toCount(VertexReuse.slots(config)), corners.slot[i]);
                }
            }
        };
    }

    /** @param clipped whether the clipper has seen it */
    ItemFormat<Packet<Primitive>> primitives(boolean clipped) {
        return new PacketFormat<>() {
            @Override
            public Packet<Primitive> newSlot() {
                return new Packet<>(new Primitive());
            }

            @Override
            void describeWork(Packet<Primitive> packet, BitFields fields) {
                vertexLayout.describe(packet.work, clipped, fields);
            }
        };
    }

    ItemFormat<Packet<Shape>> shapes() {
        return new PacketFormat<>() {
            @Override
            public Packet<Shape> newSlot() {
                return new Packet<>(new Shape());
            }

            @Override
            void describeWork(Packet<Shape> packet, BitFields fields) {
                if (binned) fields.flag("last_pass", packet.lastPass);
                shapeLayout.describe(packet.work, fields);
            }
        };
    }

    ItemFormat<AttributePlanes> planes() {
        return new ItemFormat<>() {
            @Override
            public AttributePlanes newSlot() {
                return new AttributePlanes();
            }

            @Override
            public void describe(AttributePlanes planes, BitFields fields) {
                shapeLayout.describe(planes, fields);
            }
        };
    }

    ItemFormat<Packet<Quad>> quads(Setting<Integer> fifo) {
        boolean shaded = Settings.all().indexOf(fifo) >= Settings.all().indexOf(BackEndSettings.TEXTURE_FIFO);
        return new PacketFormat<>() {
            @Override
            public Packet<Quad> newSlot() {
                return new Packet<>(new Quad());
            }

            @Override
            void describeWork(Packet<Quad> packet, BitFields fields) {
                quadLayout.describePlace(packet.work, fields);
                if (!shaded) fields.flag("first", packet.first);
                if (binned) fields.flag("last_pass", packet.lastPass);
                if (!fifo.equals(BackEndSettings.DEPTH_CACHE_FIFO)) fields.flag("holds_depth", packet.holdsDepth);
                quadLayout.describe(packet.work, shaded ? QuadLayout.Form.SHADED : QuadLayout.Form.RASTERIZED, fields);
            }
        };
    }
}
