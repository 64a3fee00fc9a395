package dev.srfistrings.costs.agent;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Rewrites one class so that its methods report to {@link Steps}. */
final class CountingClass extends ClassVisitor {
    static final String NATIVE_PREFIX = "$uncounted$";

    private final String owner;
    private final boolean keepsMethods;
    private final Set<String> natives;
    private final Set<String> tooLarge;

    private CountingClass(
            ClassVisitor writer, String owner, boolean keepsMethods, Set<String> natives, Set<String> tooLarge) {
        super(ASM9, writer);
        this.owner = owner;
        this.keepsMethods = keepsMethods;
        this.natives = natives;
        this.tooLarge = tooLarge;
    }

    /**
     * Returns the instrumented class file.
     *
     * @param keepsMethods whether no method may be added. Native methods are then noticed where their class calls
     *     them, which is how the JDK uses them. Otherwise each gets a wrapper, which notices any caller.
     */
    static byte[] instrument(byte[] classFile, boolean keepsMethods) {
        ClassReader reader = new ClassReader(classFile);
        Set<String> natives = keepsMethods ? nativeMethods(reader) : Set.of();
        Set<String> tooLarge = new HashSet<>();
        while (true) {
            ClassWriter writer = new ClassWriter(reader, 0);
            reader.accept(new CountingClass(writer, reader.getClassName(), keepsMethods, natives, tooLarge), 0);
            try {
                return writer.toByteArray();
            } catch (MethodTooLargeException e) {
                if (!tooLarge.add(e.getMethodName().concat(e.getDescriptor()))) {
                    throw e;
                }
            }
        }
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        if ((access & ACC_NATIVE) != 0 && !keepsMethods) {
            wrapNative(access, name, descriptor);
            return null;
        }
        MethodVisitor method = RedirectingMethod.around(
                super.visitMethod(access, name, descriptor, signature, exceptions), owner, name, descriptor);
        if (Policy.isOneTimeWork(owner, name)) {
            return tooLarge.contains(name.concat(descriptor)) ? method : new PausingMethod(method);
        }
        if (tooLarge.contains(name.concat(descriptor))) {
            return new EscapingMethod(method, "a method too large to instrument, ".concat(name));
        }
        String escape = Policy.escapeOnEntry(owner, name);
        if (escape != null) {
            return new EscapingMethod(method, escape);
        }
        return Policy.countsSteps(owner) ? new CountingMethod(method, owner, natives) : method;
    }

    /** The JVM links the renamed method as if it had no prefix. */
    private void wrapNative(int access, String name, String descriptor) {
        boolean isStatic = (access & ACC_STATIC) != 0;
        String renamed = NATIVE_PREFIX.concat(name);
        int hidden = ACC_PRIVATE | ACC_NATIVE | ACC_SYNTHETIC | (isStatic ? ACC_STATIC : ACC_FINAL);
        super.visitMethod(hidden, renamed, descriptor, null, null).visitEnd();

        MethodVisitor wrapper = new EscapingMethod(
                super.visitMethod(access & ~ACC_NATIVE, name, descriptor, null, null),
                Policy.nativeMethod(owner, name));
        wrapper.visitCode();
        int slots = 0;
        if (!isStatic) {
            wrapper.visitVarInsn(ALOAD, slots++);
        }
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            wrapper.visitVarInsn(parameter.getOpcode(ILOAD), slots);
            slots += parameter.getSize();
        }
        wrapper.visitMethodInsn(isStatic ? INVOKESTATIC : INVOKESPECIAL, owner, renamed, descriptor, false);
        wrapper.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
        wrapper.visitMaxs(slots, slots);
        wrapper.visitEnd();
    }

    private static Set<String> nativeMethods(ClassReader reader) {
        Set<String> natives = new HashSet<>();
        ClassVisitor collector = new ClassVisitor(ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] exceptions) {
                if ((access & ACC_NATIVE) != 0) {
                    natives.add(name.concat(descriptor));
                }
                return null;
            }
        };
        reader.accept(collector, ClassReader.SKIP_CODE);
        return natives;
    }
}
