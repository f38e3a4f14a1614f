package rastersim.report.chart;

/** The unit that keeps an axis's numbers short. */
record Magnitude(double size, String words) {
    static Magnitude of(double largest) {
        if (largest >= 2e6) return new Magnitude(1e6, "millions of ");
        return largest >= 1e4 ? new Magnitude(1e3, "thousands of ") : new Magnitude(1, "");
    }

    String of(String things) {
        return words + things;
    }
}
