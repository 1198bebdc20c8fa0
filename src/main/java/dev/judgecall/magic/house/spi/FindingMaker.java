package dev.judgecall.magic.house.spi;

import dev.judgecall.magic.position.Zone;

/** Makes what house rules find. The engine's facts implement the house rules' view, so that view cannot name the engine. */
public interface FindingMaker {
    Object loses(String rule, Object player, String because);

    Object concedes(String rule, Object player, String because);

    Object wins(String rule, Object player, String because);

    Object destroyed(String rule, Object permanent, String because);

    Object moves(String rule, Object object, Zone to, String because);
}
