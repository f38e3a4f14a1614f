package rastersim.explore.slurm;

/** A point as it is handed to a cluster: its place in the grid, and the key under which its result is expected. */
public record TaskPoint(int index, String key) {
    static TaskPoint parse(String word) {
        String[] parts = word.split(":", 2);
        return new TaskPoint(Integer.parseInt(parts[0]), parts[1]);
    }

    /** As it stands in a task list. */
    String word() {
        return index + ":" + key;
    }
}
