package rastersim.pipeline.replay;

import java.util.stream.Stream;
import rastersim.datapath.Quad;
import rastersim.datapath.TileGrid;
import rastersim.datapath.output.HierarchicalZ;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.TileOwners;

/** A verdict for each quad. Each back end has a track, as their order among themselves depends on timing. */
final class TapedHierarchicalZ extends HierarchicalZ {
    private final TileGrid tiles;
    private final TileOwners owners;
    private final Track[] tracks;

    TapedHierarchicalZ(Chip chip, Tape tape) {
        super(
                tape.isRecording()
                        ? chip.tiles()
                        : new TileGrid(Tape.NO_FRAME, chip.tiles().side()),
                chip.precision());
        tiles = chip.tiles();
        owners = chip.owners();
        tracks = Stream.generate(tape::nextTrack).limit(owners.backEnds()).toArray(Track[]::new);
    }

    @Override
    public boolean rejects(Quad quad) {
        Track track = tracks[tracks.length == 1 ? 0 : owners.of(tiles.tileAt(quad.x, quad.y))];
        return track.isRecording() ? record(quad, track) : track.playByte() != 0;
    }

    private boolean record(Quad quad, Track track) {
        return track.pass(super.rejects(quad));
    }
}
