package dev.srfistrings.inventory;

/** Vaquero has messages and syntax where Scheme needs procedures. */
final class VaqueroNames {
    private VaqueroNames() {}

    static String identifier(String name) {
        return switch (name) {
            case "text?" -> name;
            case "<n>" -> "text:ref";
            case "#(text)" -> "text:text-literal";
            case "#(template)" -> "text:template-literal";
            default -> "text:" + name;
        };
    }
}
