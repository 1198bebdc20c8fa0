package dev.judgecall.kernel.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.drools.model.functions.Predicate1;
import org.junit.jupiter.api.Test;

class TestCompilerTest {
    @Test
    @SuppressWarnings({"unchecked", "rawtypes"})
    void theCompiledWalkEndsWhereTheLoopDoes() throws Exception {
        Random random = new Random(1);
        for (int rows : new int[] {0, 1, 2, 30, 300}) {
            Predicate1<Object>[] tests = new Predicate1[rows];
            int[] ends = new int[rows];
            for (int row = 0; row < rows; row++) {
                int bit = 1 << random.nextInt(4);
                tests[row] = random.nextInt(3) == 0 ? null : fact -> ((Integer) fact & bit) != 0;
                ends[row] = Math.min(rows, row + 1 + random.nextInt(5));
            }
            TestCompiler.Walk compiled = TestCompiler.compiled(tests, ends);
            TestCompiler.Walk looping = TestCompiler.looping(ends);

            for (int from = 0; from <= rows; from++) {
                for (int fact = 0; fact < 16; fact++) {
                    assertThat(compiled.next(tests, from, fact)).isEqualTo(looping.next(tests, from, fact));
                }
            }
        }
    }
}
