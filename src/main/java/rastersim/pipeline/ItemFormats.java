package rastersim.pipeline;

import rastersim.clock.ItemFormat;
import rastersim.clock.ItemFormat.Fields;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Config;
import rastersim.config.FifoName;
import rastersim.config.Settings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.Vertex;
import rastersim.datapath.Work;
import rastersim.fixed.Bits;

/** The bit fields of what each FIFO holds. Their widths follow from the settings, and not from the workload. */
final class ItemFormats {
    /** State travels as the number of one of this many register sets. */
    private static final int STATE_BITS = 8;

    private final Config config;
    private final Precision precision;
    private final boolean homogeneous;
    private final boolean binned;

    /** A column or row, up to and including the framebuffer's size. */
    private final int sampleBits;

    /** A window coordinate with its sign and fraction. */
    private final int coordinateBits;

    ItemFormats(Config config) {
        this.config = config;
        precision = new Precision(config);
        homogeneous = config.get(Settings.CLIPPER_MODE) == ClipperMode.HOMOGENEOUS;
        binned = config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
        sampleBits = precision.windowBits - 1;
        coordinateBits = precision.windowBits + precision.gridFraction;
    }

    /** What every packet has. A command's other fields are 0. */
    private abstract static class PacketFormat<T extends Work> implements ItemFormat<Packet<T>> {
        abstract void describeWork(Packet<T> packet, Fields fields);

        @Override
        public final void describe(Packet<T> packet, Fields fields) {
            fields.unsigned("kind", 2, packet.kind.ordinal());
            fields.unsigned("state", STATE_BITS, packet.isCommand() ? 0 : packet.work.state.number % (1 << STATE_BITS));
            describeWork(packet, onlyIf(!packet.isCommand(), fields));
        }
    }

    /** A slot keeps an earlier item's values in the fields that this one does not use; they are shown as 0. */
    private static Fields onlyIf(boolean used, Fields fields) {
        return used ? fields : (name, bits, signed, value) -> fields.add(name, bits, signed, 0);
    }

    /** @param placed whether the post-transform cache has been looked up */
    ItemFormat<Packet<Corners>> corners(boolean placed) {
        return new PacketFormat<>() {
            @Override
            public Packet<Corners> newSlot() {
                return new Packet<>(new Corners());
            }

            @Override
            void describeWork(Packet<Corners> packet, Fields fields) {
                Corners corners = packet.work;
                fields.unsigned("corners", 2, corners.count);
                if (placed) fields.unsigned("missing", 3, corners.missing);
                for (int i = 0; i < 3; i++) {
                    Fields corner = onlyIf(i < corners.count, fields);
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
            void describeWork(Packet<Primitive> packet, Fields fields) {
                Primitive primitive = packet.work;
                fields.unsigned("corners", 2, primitive.corners);
                if (clipped && homogeneous) fields.unsigned("uncut_planes", 16, primitive.uncutPlanes);
                for (int i = 0; i < 3; i++) {
                    Vertex vertex = primitive.vertices[i];
                    Fields corner = onlyIf(i < primitive.corners, fields);
                    corner.signed("v" + i + "_x", precision.positionFraction + 2, vertex.x);
                    corner.signed("v" + i + "_y", precision.positionFraction + 2, vertex.y);
                    corner.signed("v" + i + "_z", precision.positionFraction + 2, vertex.z);
                    describeAttributes("v" + i, vertex, corner);
                }
            }
        };
    }

    private void describeAttributes(String name, Vertex vertex, Fields fields) {
        fields.signed(name + "_w", precision.positionFraction + 2, vertex.w);
        int colorBits = precision.attributeFraction + 1;
        fields.unsigned(name + "_red", colorBits, vertex.red);
        fields.unsigned(name + "_green", colorBits, vertex.green);
        fields.unsigned(name + "_blue", colorBits, vertex.blue);
        fields.unsigned(name + "_alpha", colorBits, vertex.alpha);
        int texcoordBits = Precision.TEXCOORD_INTEGER_BITS + precision.texcoordFraction;
        fields.signed(name + "_u", texcoordBits, vertex.u);
        fields.signed(name + "_v", texcoordBits, vertex.v);
        int normalBits = Precision.NORMAL_INTEGER_BITS + precision.attributeFraction;
        fields.signed(name + "_normal_x", normalBits, vertex.normalX);
        fields.signed(name + "_normal_y", normalBits, vertex.normalY);
        fields.signed(name + "_normal_z", normalBits, vertex.normalZ);
    }

    ItemFormat<Packet<Shape>> shapes() {
        return new PacketFormat<>() {
            @Override
            public Packet<Shape> newSlot() {
                return new Packet<>(new Shape());
            }

            @Override
            void describeWork(Packet<Shape> packet, Fields fields) {
                Shape shape = packet.work;
                if (binned) fields.flag("last_pass", packet.lastPass);
                describeOutline(shape, fields);
                describePlane("depth", shape.depth, 62, 62, fields);
                fields.unsigned("min_depth", precision.depthBits, shape.minDepth);
                fields.unsigned("max_depth", precision.depthBits, shape.maxDepth);
                describePlanes(shape.attributes, fields);
            }
        };
    }

    private void describeOutline(Shape shape, Fields fields) {
        fields.unsigned("shape", 2, shape.kind.ordinal());
        fields.unsigned("left", sampleBits, shape.box.left);
        fields.unsigned("top", sampleBits, shape.box.top);
        fields.unsigned("right", sampleBits, shape.box.right);
        fields.unsigned("bottom", sampleBits, shape.box.bottom);
        onlyIf(shape.kind == Shape.Kind.TRIANGLE, fields).unsigned("middle_row", sampleBits, shape.middleRow);
        int edges = homogeneous ? Shape.MAX_EDGES : config.get(Settings.LINES) == LineAlgorithm.RECTANGLE ? 4 : 3;
        int stepBits = homogeneous ? 62 : coordinateBits + 1;
        int valueBits = homogeneous ? 63 : 2 * coordinateBits + 2 - precision.gridFraction;
        fields.unsigned("edges", Bits.length(edges), shape.edgeCount);
        for (int i = 0; i < edges; i++) {
            describePlane("edge" + i, shape.edges[i], stepBits, valueBits, onlyIf(i < shape.edgeCount, fields));
        }
        Fields line = onlyIf(shape.kind == Shape.Kind.LINE, fields);
        line.signed("start_x", coordinateBits, shape.startX);
        line.signed("start_y", coordinateBits, shape.startY);
        line.signed("end_x", coordinateBits, shape.endX);
        line.signed("end_y", coordinateBits, shape.endY);
    }

    ItemFormat<AttributePlanes> planes() {
        return new ItemFormat<>() {
            @Override
            public AttributePlanes newSlot() {
                return new AttributePlanes();
            }

            @Override
            public void describe(AttributePlanes planes, Fields fields) {
                describePlanes(planes, fields);
            }
        };
    }

    private void describePlanes(AttributePlanes planes, Fields fields) {
        fields.unsigned("origin_x", sampleBits, planes.originX);
        fields.unsigned("origin_y", sampleBits, planes.originY);
        fields.flag("is_line", planes.isLine);
        describePlane("weight1", planes.weight1, precision.planeBits, precision.planeBits, fields);
        describePlane("weight2", planes.weight2, precision.planeBits, precision.planeBits, fields);
        describePlane("weight_sum", planes.weightSum, precision.planeBits, precision.planeBits, fields);
        for (int i = 0; i < 3; i++) describeAttributes("v" + i, planes.vertices[i], fields);
    }

    private static void describePlane(String name, Plane plane, int stepBits, int valueBits, Fields fields) {
        fields.signed(name + "_per_column", stepBits, plane.perColumn);
        fields.signed(name + "_per_row", stepBits, plane.perRow);
        fields.signed(name + "_at_origin", valueBits, plane.atOrigin);
    }

    /** @param fifo one from {@code DEPTH_CACHE} to {@code ROP} */
    ItemFormat<Packet<Quad>> quads(FifoName fifo) {
        boolean shaded = fifo.compareTo(FifoName.TEXTURE) >= 0;
        return new PacketFormat<>() {
            @Override
            public Packet<Quad> newSlot() {
                return new Packet<>(new Quad());
            }

            @Override
            void describeWork(Packet<Quad> packet, Fields fields) {
                Quad quad = packet.work;
                fields.unsigned("quad_x", sampleBits - 1, quad.x >> 1);
                fields.unsigned("quad_y", sampleBits - 1, quad.y >> 1);
                fields.unsigned("mask", Quad.SAMPLES, quad.mask);
                if (!shaded) fields.flag("first", packet.first);
                if (binned) fields.flag("last_pass", packet.lastPass);
                if (fifo != FifoName.DEPTH_CACHE) fields.flag("holds_depth", packet.holdsDepth);
                for (int i = 0; i < Quad.SAMPLES; i++) {
                    fields.unsigned("depth" + i, precision.depthBits, quad.depth[i]);
                    if (shaded) {
                        onlyIf((quad.mask >> i & 1) != 0, fields)
                                .unsigned("color" + i, 32, Integer.toUnsignedLong(quad.color[i]));
                    }
                }
            }
        };
    }
}
