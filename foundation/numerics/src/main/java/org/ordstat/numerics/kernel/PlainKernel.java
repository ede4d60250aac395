package org.ordstat.numerics.kernel;

final class PlainKernel implements Kernel {
    @Override
    public String description() {
        return "fused multiply-add loops, vectorised by Java "
                + Runtime.version().feature();
    }

    @Override
    public boolean suitsTheProcessor() {
        return true;
    }

    @Override
    public Convolver convolver() {
        return new PlainConvolver();
    }
}
