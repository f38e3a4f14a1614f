package rastersim.pipeline.part;

import rastersim.command.geometry.PolygonState;
import rastersim.config.BackEndSettings;
import rastersim.config.FragmentSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.ProgramSettings;
import rastersim.config.TextureSettings;
import rastersim.datapath.layout.StateLayout;
import rastersim.memory.Storage;

/** Puts on record the render state that a stage keeps, as far as the design is set to have it. */
public final class StateStorage {
    private static final int USER_PLANES = 6;

    private final Part part;
    private final Chip chip;
    private final StateLayout layout;

    public StateStorage(Part part) {
        this.part = part;
        chip = part.chip();
        layout = new StateLayout(chip.precision());
    }

    public void ofVertexStage() {
        int lights = chip.get(GeometrySettings.LIGHTS);
        int sets = chip.get(GeometrySettings.TEXTURE_MATRICES);
        boolean pointSize = chip.get(GeometrySettings.POINT_SIZE);
        boolean eyeSpace = lights > 0 || sets > 0 || pointSize || chip.get(FragmentSettings.FOG);
        // To clip space; positions and normals to eye space; a set's matrix and planes; a point's attenuation.
        part.holds(Storage.Kind.MATRICES, 4 + (eyeSpace ? 6 : 0) + 8 * sets + (pointSize ? 1 : 0), layout.rowBits());
        part.holds(Storage.Kind.LIGHTS, lights, layout.lightBits());
        if (lights > 0) {
            part.holds(Storage.Kind.MATERIALS, chip.get(GeometrySettings.TWO_SIDED) ? 2 : 1, layout.materialBits());
        }
        ofPrograms(GeometrySettings.PROGRAM, chip.get(GeometrySettings.VERTEX_LANES));
    }

    public void ofClipper() {
        part.holds(Storage.Kind.MATRICES, USER_PLANES, layout.rowBits());
    }

    public void ofRasterizer() {
        if (chip.get(GeometrySettings.STIPPLE)) {
            part.holds(Storage.Kind.STIPPLE, PolygonState.STIPPLE_SIDE, PolygonState.STIPPLE_SIDE);
        }
    }

    public void ofFragmentStage() {
        part.holds(Storage.Kind.SAMPLERS, chip.get(TextureSettings.SAMPLERS), layout.samplerBits());
        if (chip.get(FragmentSettings.PROGRAMS)) {
            ofPrograms(FragmentSettings.PROGRAM, chip.get(BackEndSettings.FRAGMENT_LANES));
        }
    }

    private void ofPrograms(ProgramSettings memory, int lanes) {
        int instructions = chip.get(memory.instructions());
        if (instructions == 0) return;
        int constants = chip.get(memory.constants());
        int temporaries = chip.get(memory.temporaries());
        part.holds(Storage.Kind.PROGRAM, instructions, layout.instructionBits(constants, temporaries));
        part.holds(Storage.Kind.CONSTANTS, constants, layout.vectorBits());
        part.holds(Storage.Kind.TEMPORARIES, temporaries, lanes * layout.vectorBits());
    }
}
