title: The check does not stop after ten passes
note: >-
  Twelve Recruits hold each other up, and each death makes one more wound lethal (704.5g). Rule 704.3 sets no limit
  on repeats.
source: CR 704.5g, 704.3
tags: [shortcut]
cards:
  Shield Line Recruit:
    type: Creature — Soldier
    cost: "{W}"
    power: 1
    toughness: 1
    text: Other creatures you control get +0/+1.
players:
  - name: Ann
    battlefield:
      - {id: link1, card: Shield Line Recruit, damage: 12}
      - {id: link2, card: Shield Line Recruit, damage: 11}
      - {id: link3, card: Shield Line Recruit, damage: 10}
      - {id: link4, card: Shield Line Recruit, damage: 9}
      - {id: link5, card: Shield Line Recruit, damage: 8}
      - {id: link6, card: Shield Line Recruit, damage: 7}
      - {id: link7, card: Shield Line Recruit, damage: 6}
      - {id: link8, card: Shield Line Recruit, damage: 5}
      - {id: link9, card: Shield Line Recruit, damage: 4}
      - {id: link10, card: Shield Line Recruit, damage: 3}
      - {id: link11, card: Shield Line Recruit, damage: 2}
      - {id: link12, card: Shield Line Recruit, damage: 1}
  - name: Bob
expect:
  status: settled
  players: {Ann: {battlefield: 0, graveyard: 12}}
  passes:
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
    - ["704.5g"]
