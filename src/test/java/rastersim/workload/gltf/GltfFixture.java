package rastersim.workload.gltf;

import java.util.Base64;
import rastersim.workload.Bytes;
import rastersim.workload.FileFixture;
import rastersim.workload.model.Part;

/** For tests that change one small glTF file. */
abstract class GltfFixture extends FileFixture {
    /** The corners of a unit square, in the order of a strip; then bytes for other uses. */
    static final byte[] DATA = new Bytes()
            .floats(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0)
            .bytes(3, 2, 1, 9, 255, 51, 0, 128)
            .toArray();

    static final String POSITIONS = "{'bufferView':0,'componentType':5126,'count':4,'type':'VEC3'}";
    static final String TEXTURED = "'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0%s}}}],"
            + "'textures':[{'source':0,'sampler':0}]";

    /** JSON with single quotes. Of two equal keys the later counts, so {@code changes} replaces any default. */
    static String json(String changes) {
        return ("{'asset':{'version':'2.0'},'nodes':[{'mesh':0}]," + primitive("", "") + ",'accessors':[" + POSITIONS
                        + "],"
                        + "'bufferViews':[{'buffer':0,'byteLength':48},{'buffer':0,'byteOffset':48,'byteLength':8}],"
                        + "'buffers':[{'byteLength':56,'uri':'" + dataUri(DATA) + "'}]," + changes + "}")
                .replace('\'', '"');
    }

    static String dataUri(byte[] bytes) {
        return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
    }

    static String primitive(String attributes, String rest) {
        return "'meshes':[{'primitives':[{'attributes':{'POSITION':0" + attributes + "}" + rest + "}]}]";
    }

    static String secondAccessor(String fields) {
        return ",'accessors':[" + POSITIONS + ",{" + fields + "}]";
    }

    Part part(String changes) {
        return model(write("m.gltf", json(changes))).parts().get(0);
    }
}
