package rastersim.input;

import java.util.List;
import java.util.Optional;

/** The parts of Java that rastersim and its libraries use. A runtime cut down with jlink may lack some. */
public final class JavaModules {
    private static final List<String> NEEDED =
            List.of("java.desktop", "java.logging", "java.management", "java.sql", "java.xml", "jdk.unsupported");

    private JavaModules() {}

    /** What to tell a user when a class was not found; empty if this runtime has every module. */
    public static Optional<String> advice() {
        List<String> missing = NEEDED.stream()
                .filter(name -> ModuleLayer.boot().findModule(name).isEmpty())
                .toList();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("the Java runtime in " + System.getProperty("java.home") + " lacks the "
                + (missing.size() == 1 ? "module " : "modules ") + String.join(", ", missing)
                + ". Use a full JDK or JRE, 17 or later, or build this one with jlink --add-modules "
                + String.join(",", NEEDED));
    }
}
