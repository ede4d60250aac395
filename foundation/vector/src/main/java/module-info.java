import org.jspecify.annotations.NullMarked;
import org.ordstat.numerics.kernel.Kernel;
import org.ordstat.vector.VectorKernel;

/** An optional kernel on the incubating Vector API. It exports nothing: the engines find it by themselves. */
@NullMarked
module org.ordstat.vector {
    requires jdk.incubator.vector;
    requires org.ordstat.numerics;

    provides Kernel with
            VectorKernel;
}
