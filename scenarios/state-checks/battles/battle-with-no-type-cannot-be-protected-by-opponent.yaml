title: A battle with no type cannot be protected by an opponent
note: Only its controller can protect it (310.9a), so 704.5y corrects that.
source: CR 310.9a, 704.5y
tags: [state-checks, battles]
cards:
  Roadside Fray: {type: Battle, cost: "{1}{R}", defense: 3}
players:
  - name: Ann
    battlefield:
      - {id: fray, card: Roadside Fray, protector: Bob}
  - name: Bob
expect:
  status: settled
  objects: {fray: {protector: Ann}}
  passes: [["704.5y"]]
