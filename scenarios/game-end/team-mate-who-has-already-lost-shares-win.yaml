title: A team-mate who has already lost shares the win
note: Every player on the winning team wins (104.2c).
source: CR 104.2c
tags: [game-end]
players:
  - {name: Ann, team: North}
  - {name: Bob, team: South}
  - {name: Cat, team: North}
  - {name: Dan, team: South}
actions:
  - concede: Cat
  - concede: Bob
  - concede: Dan
expect:
  result: win
  winners: [Ann, Cat]
