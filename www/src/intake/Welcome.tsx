export function Welcome() {
  return (
    <div class="welcome">
      <h2>Does this data processing agreement meet the&nbsp;GDPR?</h2>
      <p>See what it lacks, where each answer comes from, and what to ask for.</p>
    </div>
  );
}

export function Assurances() {
  return (
    <ul class="assurances">
      <li>
        <strong>Stays on this computer</strong>
        Nothing is uploaded or stored. The page works with the network off.
      </li>
      <li>
        <strong>A clause or a portfolio</strong>
        Paste one clause, or choose an agreement with its annexes, two drafts, many agreements or a saved review.
      </li>
      <li>
        <strong>Ready to send</strong>
        Get your Word file back with comments and suggested clauses, or a report.
      </li>
    </ul>
  );
}
