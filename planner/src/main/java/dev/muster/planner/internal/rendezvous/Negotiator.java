package dev.muster.planner.internal.rendezvous;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * One robot's part in Algorithm 1. It knows its own agenda of teams, and learns all else from the
 * robots that it meets.
 */
final class Negotiator {
  /** What a robot tells those it meets: its own slots, and the highest that it has heard of. */
  record Word(BitSet slotsHeld, int highestSlot) {
    /** What everyone at a meeting has said, taken together. */
    static Word ofAll(List<Word> words) {
      BitSet held = new BitSet();
      words.forEach(word -> held.or(word.slotsHeld()));
      return new Word(held, words.stream().mapToInt(Word::highestSlot).max().orElseThrow());
    }
  }

  /** The teams to meet: forth to choose slots, then back and forth to spread the highest. */
  private final IntList agenda;

  private final IntList slots = new IntArrayList();
  private final int teams;
  private int meetingsHeld;
  private int highestSlot;

  Negotiator(IntList teamsInOrder) {
    teams = teamsInOrder.size();
    agenda = new IntArrayList(teamsInOrder);
    for (int i = teams - 1; i >= 0; i--) {
      agenda.add(teamsInOrder.getInt(i));
    }
    agenda.addAll(teamsInOrder);
  }

  /** The team to which it goes next, until its agenda is done. */
  OptionalInt destination() {
    return meetingsHeld < agenda.size()
        ? OptionalInt.of(agenda.getInt(meetingsHeld))
        : OptionalInt.empty();
  }

  Word speak() {
    BitSet held = new BitSet();
    slots.intStream().forEach(held::set);
    return new Word(held, highestSlot);
  }

  /** All members hear the same, so all pick the same slot: the first that none of them holds. */
  void hear(Word ofAll) {
    highestSlot = ofAll.highestSlot();
    if (meetingsHeld++ < teams) {
      int slot = ofAll.slotsHeld().nextClearBit(0);
      slots.add(slot);
      highestSlot = Math.max(highestSlot, slot);
    }
  }

  /** The slot of each of its teams, in their order. */
  IntList slots() {
    return slots;
  }

  /** The length of a round, without the slots that nobody uses. */
  int period() {
    return highestSlot + 1;
  }
}
