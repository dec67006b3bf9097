package dev.reckoner.domain.governance;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The votes that count on a question. Each voter's latest stands. Once a quorum has voted, a
 * majority decides; a tie waits for the other members, and fails when there are none.
 *
 * @param awaited those who could vote and have not
 */
public record Tally(
    Question question,
    int quorum,
    List<String> approving,
    List<String> rejecting,
    List<String> recused,
    List<String> awaited) {

  /**
   * Counts.
   *
   * @param votes on this matter, oldest first
   * @param seated those who sit on the panel now: the vote of one who has left no longer counts
   */
  public static Tally of(Question question, List<Vote> votes, Set<String> seated, Policy policy) {
    Set<String> recused = new TreeSet<>();
    Map<String, Vote.Choice> latest = new HashMap<>();
    for (Vote vote : votes) {
      if (vote.choice() == Vote.Choice.RECUSE) {
        recused.add(vote.voter());
      } else if (!vote.advisory() && vote.impact().equals(question.impact())) {
        latest.put(vote.voter(), vote.choice());
      }
    }
    List<String> voters =
        seated.stream()
            .filter(name -> !recused.contains(name) && !question.authors().contains(name))
            .sorted()
            .toList();
    return new Tally(
        question,
        question.panel().quorum(policy),
        voters.stream().filter(name -> latest.get(name) == Vote.Choice.APPROVE).toList(),
        voters.stream().filter(name -> latest.get(name) == Vote.Choice.REJECT).toList(),
        List.copyOf(recused),
        voters.stream().filter(name -> !latest.containsKey(name)).toList());
  }

  public Optional<Verdict> verdict() {
    int lead = approving.size() - rejecting.size();
    if (approving.size() + rejecting.size() < quorum || (lead == 0 && !awaited.isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new Verdict(
            question.matter(), question.impact(), lead > 0, lead > 0 ? approving : rejecting));
  }

  /** Whether someone's word on it is recorded and not counted. */
  public boolean isAdviceFrom(Actor actor) {
    return question.panel() == Panel.COMMITTEE && actor.may(Permission.ADVISE);
  }

  /** Whether someone may approve or reject it, or advise on it. */
  public boolean isOpenTo(Actor actor) {
    return actor.may(voiceOf(actor)) && bar(actor, Vote.Choice.APPROVE).isEmpty();
  }

  public void requireVoice(Actor actor, Vote.Choice choice) {
    actor.require(voiceOf(actor));
    bar(actor, choice)
        .ifPresent(
            why -> {
              throw Refusal.of(
                  Refusal.Kind.FORBIDDEN, actor.name() + " " + why + "; leave it to the others");
            });
  }

  private Permission voiceOf(Actor actor) {
    return isAdviceFrom(actor) ? Permission.ADVISE : question.panel().seat();
  }

  private Optional<String> bar(Actor actor, Vote.Choice choice) {
    if (recused.contains(actor.name())) {
      return Optional.of("is recused from " + question.matter());
    }
    return choice != Vote.Choice.RECUSE && question.authors().contains(actor.name())
        ? Optional.of("raised " + question.matter() + ", and nobody decides their own matter")
        : Optional.empty();
  }

  /** False if too few people are left to decide it. */
  public boolean canReachQuorum() {
    return approving.size() + rejecting.size() + awaited.size() >= quorum;
  }

  public String describe() {
    return approving.size()
        + " to approve, "
        + rejecting.size()
        + " to reject, quorum "
        + quorum
        + (verdict().isPresent() || awaited.isEmpty()
            ? ""
            : "; yet to vote: " + String.join(", ", awaited))
        + (canReachQuorum()
            ? ""
            : "; too few people can vote on it, so an administrator must add a user with the role "
                + Words.of(question.panel().seat().roles().get(0)));
  }
}
