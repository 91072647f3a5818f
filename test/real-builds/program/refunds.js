export function refund(ticket) {
  const legs = ticket.legs.map((leg) => {
    return leg.fare.cents;
  });
  return legs.length;
}
