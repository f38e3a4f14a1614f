package rastersim.clock.cost;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A copy of the project's classes, which Java profiles and compiles apart from every other copy. */
final class Build extends ClassLoader {
    private final UnaryOperator<byte[]> rewrite;

    Build(UnaryOperator<byte[]> rewrite) {
        super(Build.class.getClassLoader());
        this.rewrite = rewrite;
    }

    /** This copy's {@link Runner} of a workload. */
    @SuppressWarnings("unchecked") // That is Runner's type.
    Function<Runnable, long[]> runner(Path workload) throws ReflectiveOperationException {
        return (Function<Runnable, long[]>)
                loadClass(Runner.class.getName()).getConstructor(Path.class).newInstance(workload);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("rastersim.")) return super.loadClass(name, resolve);
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) throw new ClassNotFoundException(name);
            byte[] classFile = rewrite.apply(in.readAllBytes());
            return defineClass(name, classFile, 0, classFile.length);
        } catch (IOException failure) {
            throw new ClassNotFoundException(name, failure);
        }
    }
}
