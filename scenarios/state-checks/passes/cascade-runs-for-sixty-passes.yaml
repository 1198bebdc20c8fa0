title: A cascade runs for sixty passes
note: >-
  Sixty Recruits each have toughness 60, and carry 60, 59, and so on down to 1 damage. Each death makes exactly one
  more lethal (704.5g), and the check repeats for as long as that goes on (704.3).
source: CR 704.5g, 704.3
tags: [state-checks, passes]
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
      - {id: link1, card: Shield Line Recruit, damage: 60}
      - {id: link2, card: Shield Line Recruit, damage: 59}
      - {id: link3, card: Shield Line Recruit, damage: 58}
      - {id: link4, card: Shield Line Recruit, damage: 57}
      - {id: link5, card: Shield Line Recruit, damage: 56}
      - {id: link6, card: Shield Line Recruit, damage: 55}
      - {id: link7, card: Shield Line Recruit, damage: 54}
      - {id: link8, card: Shield Line Recruit, damage: 53}
      - {id: link9, card: Shield Line Recruit, damage: 52}
      - {id: link10, card: Shield Line Recruit, damage: 51}
      - {id: link11, card: Shield Line Recruit, damage: 50}
      - {id: link12, card: Shield Line Recruit, damage: 49}
      - {id: link13, card: Shield Line Recruit, damage: 48}
      - {id: link14, card: Shield Line Recruit, damage: 47}
      - {id: link15, card: Shield Line Recruit, damage: 46}
      - {id: link16, card: Shield Line Recruit, damage: 45}
      - {id: link17, card: Shield Line Recruit, damage: 44}
      - {id: link18, card: Shield Line Recruit, damage: 43}
      - {id: link19, card: Shield Line Recruit, damage: 42}
      - {id: link20, card: Shield Line Recruit, damage: 41}
      - {id: link21, card: Shield Line Recruit, damage: 40}
      - {id: link22, card: Shield Line Recruit, damage: 39}
      - {id: link23, card: Shield Line Recruit, damage: 38}
      - {id: link24, card: Shield Line Recruit, damage: 37}
      - {id: link25, card: Shield Line Recruit, damage: 36}
      - {id: link26, card: Shield Line Recruit, damage: 35}
      - {id: link27, card: Shield Line Recruit, damage: 34}
      - {id: link28, card: Shield Line Recruit, damage: 33}
      - {id: link29, card: Shield Line Recruit, damage: 32}
      - {id: link30, card: Shield Line Recruit, damage: 31}
      - {id: link31, card: Shield Line Recruit, damage: 30}
      - {id: link32, card: Shield Line Recruit, damage: 29}
      - {id: link33, card: Shield Line Recruit, damage: 28}
      - {id: link34, card: Shield Line Recruit, damage: 27}
      - {id: link35, card: Shield Line Recruit, damage: 26}
      - {id: link36, card: Shield Line Recruit, damage: 25}
      - {id: link37, card: Shield Line Recruit, damage: 24}
      - {id: link38, card: Shield Line Recruit, damage: 23}
      - {id: link39, card: Shield Line Recruit, damage: 22}
      - {id: link40, card: Shield Line Recruit, damage: 21}
      - {id: link41, card: Shield Line Recruit, damage: 20}
      - {id: link42, card: Shield Line Recruit, damage: 19}
      - {id: link43, card: Shield Line Recruit, damage: 18}
      - {id: link44, card: Shield Line Recruit, damage: 17}
      - {id: link45, card: Shield Line Recruit, damage: 16}
      - {id: link46, card: Shield Line Recruit, damage: 15}
      - {id: link47, card: Shield Line Recruit, damage: 14}
      - {id: link48, card: Shield Line Recruit, damage: 13}
      - {id: link49, card: Shield Line Recruit, damage: 12}
      - {id: link50, card: Shield Line Recruit, damage: 11}
      - {id: link51, card: Shield Line Recruit, damage: 10}
      - {id: link52, card: Shield Line Recruit, damage: 9}
      - {id: link53, card: Shield Line Recruit, damage: 8}
      - {id: link54, card: Shield Line Recruit, damage: 7}
      - {id: link55, card: Shield Line Recruit, damage: 6}
      - {id: link56, card: Shield Line Recruit, damage: 5}
      - {id: link57, card: Shield Line Recruit, damage: 4}
      - {id: link58, card: Shield Line Recruit, damage: 3}
      - {id: link59, card: Shield Line Recruit, damage: 2}
      - {id: link60, card: Shield Line Recruit, damage: 1}
  - name: Bob
expect:
  status: settled
  players: {Ann: {battlefield: 0, graveyard: 60}}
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
