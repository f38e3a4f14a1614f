package rastersim.pipeline.part;

import java.util.stream.Stream;
import rastersim.clock.Parcel;
import rastersim.clock.Pool;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Primitive;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.Work;

/** The pools that the stages take packets from. */
public final class Packets {
    public final Pool<Packet<IndexedPrimitive>> indexed = Packet.pool(IndexedPrimitive::new);
    public final Pool<Packet<Primitive>> primitives = Packet.pool(Primitive::new);
    public final Pool<Packet<Shape>> shapes = Packet.pool(Shape::new);
    public final Pool<Packet<Quad>> quads = Packet.pool(Quad::new);
    public final Pool<Parcel<AttributePlanes>> planes = new Pool<>(home -> new Parcel<>(new AttributePlanes()));

    /** The work in every packet that is on its way, in no order. For probes, not for stages. */
    public Stream<Work> inFlight() {
        return Stream.of(indexed, primitives, shapes, quads)
                .<Packet<?>>flatMap(pool -> pool.all().stream())
                .filter(packet -> !packet.isCommand())
                .map(Packet::work);
    }
}
