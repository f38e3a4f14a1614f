package rastersim.memory;

/** Where a part notes its memories. */
public interface StorageSink {
    void holds(Storage.Kind what, long words, int widthBits);
}
