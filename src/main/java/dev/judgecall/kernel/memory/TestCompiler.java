package dev.judgecall.kernel.memory;

import java.lang.invoke.MethodHandles;
import java.util.stream.Stream;
import org.drools.model.functions.Predicate1;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns a table of tests into one method. Each test then has a call of its own, which Java's compiler can inline, where a
 * loop has to dispatch every call anew.
 */
final class TestCompiler {
    private static final String NAME = Type.getInternalName(Walk.class) + "$Compiled";
    private static final String TEST = Type.getInternalName(Predicate1.class);
    private static final String OBJECT = Type.getInternalName(Object.class);

    // The arguments of Walk.next.
    private static final int TESTS = 1;
    private static final int FROM = 2;
    private static final int FACT = 3;

    private TestCompiler() {}

    /** Goes through a table. A row whose test passes leads to the next, and one whose test fails to its {@code end}. */
    interface Walk {
        /** Returns the first row without a test that the fact gets to, or the number of rows. */
        int next(@Nullable Predicate1<Object>[] tests, int from, Object fact) throws Exception;
    }

    /** Returns the walk as a loop, which costs nothing to make. */
    static Walk looping(int[] ends) {
        return (tests, from, fact) -> {
            int at = from;
            while (at < tests.length) {
                Predicate1<Object> test = tests[at];
                if (test == null) {
                    break;
                }
                at = test.test(fact) ? at + 1 : ends[at];
            }
            return at;
        };
    }

    /** Returns the same walk, for just these tests. */
    static Walk compiled(@Nullable Predicate1<Object>[] tests, int[] ends) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, new String[] {Type.getInternalName(Walk.class)});
        writeConstructor(type.visitMethod(0, "<init>", "()V", null, null));
        writeNext(
                type.visitMethod(Opcodes.ACC_PUBLIC, "next", "([L" + TEST + ";IL" + OBJECT + ";)I", null, null),
                tests,
                ends);
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass()
                    .asSubclass(Walk.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The class is made in this package", e);
        }
    }

    private static void writeConstructor(MethodVisitor code) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private static void writeNext(MethodVisitor code, @Nullable Predicate1<Object>[] tests, int[] ends) {
        Label[] rows = Stream.generate(Label::new).limit(tests.length + 1L).toArray(Label[]::new);
        code.visitVarInsn(Opcodes.ILOAD, FROM);
        code.visitTableSwitchInsn(0, tests.length, rows[tests.length], rows);
        for (int row = 0; row <= tests.length; row++) {
            code.visitLabel(rows[row]);
            if (row == tests.length || tests[row] == null) {
                code.visitIntInsn(Opcodes.SIPUSH, row);
                code.visitInsn(Opcodes.IRETURN);
            } else {
                code.visitVarInsn(Opcodes.ALOAD, TESTS);
                code.visitIntInsn(Opcodes.SIPUSH, row);
                code.visitInsn(Opcodes.AALOAD);
                code.visitVarInsn(Opcodes.ALOAD, FACT);
                code.visitMethodInsn(Opcodes.INVOKEINTERFACE, TEST, "test", "(L" + OBJECT + ";)Z", true);
                code.visitJumpInsn(Opcodes.IFEQ, rows[ends[row]]);
            }
        }
        code.visitMaxs(0, 0);
    }
}
