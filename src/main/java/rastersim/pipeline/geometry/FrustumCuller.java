package rastersim.pipeline.geometry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.config.Choices.Culling;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.vertex.BoundingTree;
import rastersim.datapath.vertex.BoundingTree.Place;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Part;

/** The command stage's walk down a draw's tree of bounding boxes, which it reads from memory a block at a time. */
final class FrustumCuller {
    private static final int BLOCK_NODES = 8;

    private final Precision precision;
    private final ClientPort channel;
    private final int leafPrimitives;
    private @Nullable Walk walk;

    private static final class Walk {
        final DrawState state;
        final BoundingTree tree;
        int node;
        int block = -1;
        long blockRequest;
        int passedUntil;

        Walk(DrawState state, BoundingTree tree) {
            this.state = state;
            this.tree = tree;
        }
    }

    FrustumCuller(Part part, ClientPort channel) {
        Chip chip = part.chip();
        part.holds(Storage.Kind.TABLE, BLOCK_NODES, Byte.SIZE * BoundingTree.NODE_BYTES);
        this.channel = channel;
        precision = chip.precision();
        leafPrimitives = chip.get(GeometrySettings.CULLING) == Culling.CLUSTERS
                ? chip.get(GeometrySettings.CLUSTER_SIZE)
                : Integer.MAX_VALUE;
    }

    /** Building the tree is the driver's work, and takes no cycles. */
    void start(DrawState state) {
        boolean sameMesh = walk != null && walk.tree.isOf(state.geometry());
        walk = new Walk(state, sameMesh ? walk().tree : new BoundingTree(state.geometry(), leafPrimitives, precision));
    }

    /** Whether one of the draw's primitives is in a box that has been found in view. */
    boolean hasPassed(int primitive) {
        return primitive < walk().passedUntil;
    }

    /** Returns whether the next box is at hand. The root comes with the draw command. */
    boolean fetchNextBox() {
        Walk at = walk();
        if (at.node == 0) return true;
        if (at.block != at.node / BLOCK_NODES) {
            if (!channel.awaitRoom()) return false;
            at.block = at.node / BLOCK_NODES;
            channel.read(at.block, BLOCK_NODES * BoundingTree.NODE_BYTES);
            at.blockRequest = channel.requests();
        }
        return channel.hasEnded(at.blockRequest);
    }

    /** Tests the box that begins at a primitive, and returns how many primitives can be skipped. */
    int testNextBox(int primitive) {
        Walk at = walk();
        BoundingTree.Node node = at.tree.node(at.node++);
        Place place = at.tree.place(node, at.state);
        if (place == Place.CROSSING && node.descendants() > 0) return 0;
        at.node += node.descendants();
        at.passedUntil = node.endPrimitive();
        return place == Place.OUTSIDE ? node.endPrimitive() - primitive : 0;
    }

    private Walk walk() {
        return Objects.requireNonNull(walk);
    }
}
