package rastersim.workload.gl.context;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import rastersim.workload.gl.arrays.BufferObject;
import rastersim.workload.gl.state.ProgramGroup;
import rastersim.workload.gl.state.fragment.TextureObject;

/** The named objects of one context, or of several that share them. A name is whatever the program was given. */
public final class SharedObjects {
    public final Map<Integer, TextureObject> textures = new HashMap<>();
    public final Map<Integer, BufferObject> buffers = new HashMap<>();
    public final Map<Integer, ProgramGroup.ProgramObject> programs = new HashMap<>();
    public final NavigableMap<Long, List<Step>> lists = new TreeMap<>();

    /** The buffers that are mapped, by the address that the program writes to. */
    public final NavigableMap<Long, BufferObject> mappings = new TreeMap<>();
}
