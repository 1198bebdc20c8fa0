title: A team does not lose for lack of life if one head does not
note: The Vow switches off the loss for having no life (704.6a), and a team loses only as one (810.8a).
source: CR 704.6a, 810.8a
tags: [state-checks, variants, near-miss]
variants: [two-headed-giant]
cards:
  Bloodless Vow: {type: Enchantment, cost: "{2}{W}", text: You don't lose the game for having 0 or less life.}
players:
  - name: Ann
    team: North
    life: 0
    battlefield:
      - {id: vow, card: Bloodless Vow}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
expect:
  status: settled
  result: ongoing
  players: {Ann: {lost: false}, Bob: {lost: false}}
  passes: []
