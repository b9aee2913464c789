<?xml version='1.0' encoding='UTF-8' standalone='no'?>
<doxygenindex xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="index.xsd" version="1.9.4" xml:lang="en-US">
  <compound refid="lark__ring_8h" kind="file"><name>lark_ring.h</name>
    <member refid="group__Lark__Ring_1ga8690a304792682a86bdf49c2576d0653" kind="define"><name>LARK_RING_MAX</name></member>
    <member refid="group__Lark__Ring_1ga98a39a9a3183e4449482118f007b1145" kind="enum"><name>Lark_Ring_Result</name></member>
    <member refid="group__Lark__Ring_1gga98a39a9a3183e4449482118f007b1145a4651602f17302ee254121eb4f8d07ea1" kind="enumvalue"><name>LARK_RING_DONE</name></member>
    <member refid="group__Lark__Ring_1gga98a39a9a3183e4449482118f007b1145a5d50f6101e57b1c40a6973972842e8c4" kind="enumvalue"><name>LARK_RING_FULL</name></member>
    <member refid="group__Lark__Ring_1ga1d4615fe468a5e34d89e27dcb6f49159" kind="typedef"><name>Lark_Ring</name></member>
    <member refid="group__Lark__Ring_1ga19c1686f7856b2e538b7897e0fded4a5" kind="function"><name>lark_ring_new</name></member>
    <member refid="group__Lark__Ring_1gadb3b0e50893e22c6fb66f4bc9368e5ee" kind="function"><name>lark_ring_write</name></member>
    <member refid="group__Lark__Ring_1ga01ac95664af438900f5f42dfc01ae41d" kind="function"><name>lark_ring_free</name></member>
  </compound>
  <compound refid="group__Lark__Ring" kind="group"><name>Lark_Ring</name>
    <member refid="group__Lark__Ring_1ga98a39a9a3183e4449482118f007b1145" kind="enum"><name>Lark_Ring_Result</name></member>
    <member refid="group__Lark__Ring_1gga98a39a9a3183e4449482118f007b1145a4651602f17302ee254121eb4f8d07ea1" kind="enumvalue"><name>LARK_RING_DONE</name></member>
    <member refid="group__Lark__Ring_1gga98a39a9a3183e4449482118f007b1145a5d50f6101e57b1c40a6973972842e8c4" kind="enumvalue"><name>LARK_RING_FULL</name></member>
    <member refid="group__Lark__Ring_1ga1d4615fe468a5e34d89e27dcb6f49159" kind="typedef"><name>Lark_Ring</name></member>
    <member refid="group__Lark__Ring_1ga19c1686f7856b2e538b7897e0fded4a5" kind="function"><name>lark_ring_new</name></member>
    <member refid="group__Lark__Ring_1gadb3b0e50893e22c6fb66f4bc9368e5ee" kind="function"><name>lark_ring_write</name></member>
    <member refid="group__Lark__Ring_1ga01ac95664af438900f5f42dfc01ae41d" kind="function"><name>lark_ring_free</name></member>
    <member refid="group__Lark__Ring_1ga8690a304792682a86bdf49c2576d0653" kind="define"><name>LARK_RING_MAX</name></member>
  </compound>
</doxygenindex>
