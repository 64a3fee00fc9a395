package dev.srfistrings.costs.agent;

import org.objectweb.asm.MethodVisitor;

/** A method whose work cannot be counted, and which says so on entry. */
final class EscapingMethod extends ReportingMethod {
    private final String what;

    EscapingMethod(MethodVisitor writer, String what) {
        super(writer);
        this.what = what;
    }

    @Override
    public void visitCode() {
        super.visitCode();
        noteEscape(what);
    }
}
