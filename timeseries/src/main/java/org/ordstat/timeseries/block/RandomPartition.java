package org.ordstat.timeseries.block;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Indices;

/**
 * Deals values into blocks of given sizes, uniformly, without moving them. An instance serves one thread.
 *
 * <p>Each value draws one of 256 tickets, which the blocks share out by their sizes. Then random values leave the blocks that
 * are too full. No step tells one value from another, so all partitions are equally likely, however the shares are rounded.
 */
public final class RandomPartition {
    private static final VarHandle EIGHT_TICKETS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int TICKETS = 256;
    private static final int LEAST_SIZE = 500;
    private static final int LEAST_TICKETS = 10;

    private final int[] sizes;
    private final int size;
    private final int[] blockOfTicket = new int[TICKETS];
    private final byte[] ticketOfBlock;
    private final byte[] tickets;
    private final int[] surplus;

    /** No block may be shorter than 1/256 of the whole. */
    public RandomPartition(int[] ends) {
        sizes = sizes(ends);
        size = ends[ends.length - 1];
        tickets = new byte[size + Long.BYTES];
        surplus = new int[ends.length];
        ticketOfBlock = new byte[ends.length];
        for (int block = 1; block < ends.length; block++) {
            int first = (int) ((long) ends[block - 1] * TICKETS / size);
            ticketOfBlock[block] = (byte) first;
            Arrays.fill(blockOfTicket, first, TICKETS, block);
        }
    }

    /** With a short block, finding its surplus among all the values takes longer than a shuffle. */
    public static boolean beatsShuffling(int[] ends) {
        int least = Math.max(LEAST_SIZE, ends[ends.length - 1] / TICKETS * LEAST_TICKETS);
        return Arrays.stream(sizes(ends)).allMatch(length -> length >= least);
    }

    private static int[] sizes(int[] ends) {
        return Indices.of(ends.length, block -> Series.length(ends, block));
    }

    /** Deals the terms afresh, and leaves each block's sum. */
    public void drawSums(double[] terms, UniformRandomProvider random, double[] sums) {
        for (int i = 0; i < size; i += Long.BYTES) {
            EIGHT_TICKETS.set(tickets, i, random.nextLong());
        }
        countSurplus();
        moveSurplus(random);
        double[] byTicket = new double[TICKETS];
        for (int i = 0; i < terms.length; i++) {
            byTicket[Byte.toUnsignedInt(tickets[i])] += terms[i];
        }
        Arrays.fill(sums, 0);
        for (int ticket = 0; ticket < TICKETS; ticket++) {
            sums[blockOfTicket[ticket]] += byTicket[ticket];
        }
    }

    private void countSurplus() {
        int[] holders = new int[TICKETS];
        for (int i = 0; i < size; i++) {
            holders[Byte.toUnsignedInt(tickets[i])]++;
        }
        Arrays.setAll(surplus, block -> -sizes[block]);
        for (int ticket = 0; ticket < TICKETS; ticket++) {
            surplus[blockOfTicket[ticket]] += holders[ticket];
        }
    }

    private void moveSurplus(UniformRandomProvider random) {
        for (int block = 0; block < sizes.length; block++) {
            int ticket = Byte.toUnsignedInt(ticketOfBlock[block]);
            for (int missing = -surplus[block]; missing > 0; ) {
                int value = random.nextInt(size);
                int held = Byte.toUnsignedInt(tickets[value]);
                int present = blockOfTicket[held];
                // −1 if the value moves, else 0: a branch on it could not be predicted.
                int moves = -surplus[present] >> 31;
                surplus[present] += moves;
                missing += moves;
                tickets[value] = (byte) (held ^ ((held ^ ticket) & moves));
            }
        }
    }
}
