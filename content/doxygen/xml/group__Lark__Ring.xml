<?xml version='1.0' encoding='UTF-8' standalone='no'?>
<doxygen xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="compound.xsd" version="1.9.4" xml:lang="en-US">
  <compounddef id="group__Lark__Ring" kind="group">
    <compoundname>Lark_Ring</compoundname>
    <title>Ring buffers</title>
      <sectiondef kind="enum">
      <memberdef kind="enum" id="group__Lark__Ring_1ga98a39a9a3183e4449482118f007b1145" prot="public" static="no" strong="no">
        <type></type>
        <name>Lark_Ring_Result</name>
        <enumvalue id="group__Lark__Ring_1gga98a39a9a3183e4449482118f007b1145a4651602f17302ee254121eb4f8d07ea1" prot="public">
          <name>LARK_RING_DONE</name>
          <initializer>= 0</initializer>
          <briefdescription>
<para>Every frame was written. </para>
          </briefdescription>
          <detaileddescription>
          </detaileddescription>
        </enumvalue>
        <enumvalue id="group__Lark__Ring_1gga98a39a9a3183e4449482118f007b1145a5d50f6101e57b1c40a6973972842e8c4" prot="public">
          <name>LARK_RING_FULL</name>
          <briefdescription>
<para>Some frames did not fit. </para>
          </briefdescription>
          <detaileddescription>
          </detaileddescription>
        </enumvalue>
        <briefdescription>
<para>How a write ended. </para>
        </briefdescription>
        <detaileddescription>
        </detaileddescription>
        <inbodydescription>
        </inbodydescription>
        <location file="lark_ring.h" line="27" column="1" bodyfile="lark_ring.h" bodystart="28" bodyend="31"/>
      </memberdef>
      </sectiondef>
      <sectiondef kind="typedef">
      <memberdef kind="typedef" id="group__Lark__Ring_1ga1d4615fe468a5e34d89e27dcb6f49159" prot="public" static="no">
        <type>struct _Lark_Ring</type>
        <definition>typedef struct _Lark_Ring Lark_Ring</definition>
        <argsstring></argsstring>
        <name>Lark_Ring</name>
        <briefdescription>
<para>A queue of frames with a fixed size. </para>
        </briefdescription>
        <detaileddescription>
<para>Its fields are private. </para>
        </detaileddescription>
        <inbodydescription>
        </inbodydescription>
        <location file="lark_ring.h" line="24" column="25" bodyfile="lark_ring.h" bodystart="24" bodyend="-1"/>
      </memberdef>
      </sectiondef>
      <sectiondef kind="func">
      <memberdef kind="function" id="group__Lark__Ring_1ga19c1686f7856b2e538b7897e0fded4a5" prot="public" static="no" const="no" explicit="no" inline="no" virt="non-virtual">
        <type>EAPI <ref refid="group__Lark__Ring_1ga1d4615fe468a5e34d89e27dcb6f49159" kindref="member">Lark_Ring</ref> *</type>
        <definition>EAPI Lark_Ring * lark_ring_new</definition>
        <argsstring>(const Lark_Format *format, Lark_Frames size)</argsstring>
        <name>lark_ring_new</name>
        <param>
          <type>const Lark_Format *</type>
          <declname>format</declname>
        </param>
        <param>
          <type>Lark_Frames</type>
          <declname>size</declname>
        </param>
        <briefdescription>
<para>Makes an empty ring. </para>
        </briefdescription>
        <detaileddescription>
<para><parameterlist kind="param"><parameteritem>
<parameternamelist>
<parametername direction="in">format</parametername>
</parameternamelist>
<parameterdescription>
<para>The layout of its samples. It is copied. </para>
</parameterdescription>
</parameteritem>
<parameteritem>
<parameternamelist>
<parametername direction="in">size</parametername>
</parameternamelist>
<parameterdescription>
<para>How many frames it holds, up to <ref refid="group__Lark__Ring_1ga8690a304792682a86bdf49c2576d0653" kindref="member">LARK_RING_MAX</ref>. </para>
</parameterdescription>
</parameteritem>
</parameterlist>
<simplesect kind="return"><para>The ring, or <computeroutput>NULL</computeroutput> if <computeroutput>size</computeroutput> is too large. </para>
</simplesect>
<simplesect kind="see"><para><ref refid="group__Lark__Ring_1ga01ac95664af438900f5f42dfc01ae41d" kindref="member">lark_ring_free()</ref> </para>
</simplesect>
<simplesect kind="since"><para>1.1 </para>
</simplesect>
</para>
        </detaileddescription>
        <inbodydescription>
        </inbodydescription>
        <location file="lark_ring.h" line="41" column="16" declfile="lark_ring.h" declline="41" declcolumn="16"/>
      </memberdef>
      <memberdef kind="function" id="group__Lark__Ring_1gadb3b0e50893e22c6fb66f4bc9368e5ee" prot="public" static="no" const="no" explicit="no" inline="no" virt="non-virtual">
        <type>EAPI <ref refid="group__Lark__Ring_1ga98a39a9a3183e4449482118f007b1145" kindref="member">Lark_Ring_Result</ref></type>
        <definition>EAPI Lark_Ring_Result lark_ring_write</definition>
        <argsstring>(Lark_Ring *ring, const void *samples, Lark_Frames count, Lark_Frames *written)</argsstring>
        <name>lark_ring_write</name>
        <param>
          <type><ref refid="group__Lark__Ring_1ga1d4615fe468a5e34d89e27dcb6f49159" kindref="member">Lark_Ring</ref> *</type>
          <declname>ring</declname>
        </param>
        <param>
          <type>const void *</type>
          <declname>samples</declname>
        </param>
        <param>
          <type>Lark_Frames</type>
          <declname>count</declname>
        </param>
        <param>
          <type>Lark_Frames *</type>
          <declname>written</declname>
        </param>
        <briefdescription>
<para>Adds frames to the end of a ring. </para>
        </briefdescription>
        <detaileddescription>
<para>It never waits. <parameterlist kind="param"><parameteritem>
<parameternamelist>
<parametername direction="in">ring</parametername>
</parameternamelist>
<parameterdescription>
<para>The ring. </para>
</parameterdescription>
</parameteritem>
<parameteritem>
<parameternamelist>
<parametername direction="in">samples</parametername>
</parameternamelist>
<parameterdescription>
<para>The frames, in the format of the ring. </para>
</parameterdescription>
</parameteritem>
<parameteritem>
<parameternamelist>
<parametername direction="in">count</parametername>
</parameternamelist>
<parameterdescription>
<para>How many frames there are. </para>
</parameterdescription>
</parameteritem>
<parameteritem>
<parameternamelist>
<parametername direction="out">written</parametername>
</parameternamelist>
<parameterdescription>
<para>How many of them fitted. It may be <computeroutput>NULL</computeroutput>. </para>
</parameterdescription>
</parameteritem>
</parameterlist>
<simplesect kind="return"><para>Whether all of them fitted. </para>
</simplesect>
<simplesect kind="warning"><para>Only one thread may write to a ring. </para>
</simplesect>
<simplesect kind="since"><para>1.1 </para>
</simplesect>
</para>
        </detaileddescription>
        <inbodydescription>
        </inbodydescription>
        <location file="lark_ring.h" line="53" column="23" declfile="lark_ring.h" declline="53" declcolumn="23"/>
      </memberdef>
      <memberdef kind="function" id="group__Lark__Ring_1ga01ac95664af438900f5f42dfc01ae41d" prot="public" static="no" const="no" explicit="no" inline="no" virt="non-virtual">
        <type>EAPI void</type>
        <definition>EAPI void lark_ring_free</definition>
        <argsstring>(Lark_Ring *ring)</argsstring>
        <name>lark_ring_free</name>
        <param>
          <type><ref refid="group__Lark__Ring_1ga1d4615fe468a5e34d89e27dcb6f49159" kindref="member">Lark_Ring</ref> *</type>
          <declname>ring</declname>
        </param>
        <briefdescription>
<para>Frees a ring, with the frames that are still in it. </para>
        </briefdescription>
        <detaileddescription>
<para><parameterlist kind="param"><parameteritem>
<parameternamelist>
<parametername direction="in">ring</parametername>
</parameternamelist>
<parameterdescription>
<para>The ring, or <computeroutput>NULL</computeroutput>. </para>
</parameterdescription>
</parameteritem>
</parameterlist>
<simplesect kind="since"><para>1.1 </para>
</simplesect>
</para>
        </detaileddescription>
        <inbodydescription>
        </inbodydescription>
        <location file="lark_ring.h" line="60" column="11" declfile="lark_ring.h" declline="60" declcolumn="11"/>
      </memberdef>
      </sectiondef>
      <sectiondef kind="define">
      <memberdef kind="define" id="group__Lark__Ring_1ga8690a304792682a86bdf49c2576d0653" prot="public" static="no">
        <name>LARK_RING_MAX</name>
        <initializer>(1 &lt;&lt; 20)</initializer>
        <briefdescription>
<para>The most frames that a ring can hold. </para>
        </briefdescription>
        <detaileddescription>
        </detaileddescription>
        <inbodydescription>
        </inbodydescription>
        <location file="lark_ring.h" line="21" column="9" bodyfile="lark_ring.h" bodystart="21" bodyend="-1"/>
      </memberdef>
      </sectiondef>
    <briefdescription>
<para>Pass samples from one thread to another without a lock. </para>
    </briefdescription>
    <detaileddescription>
<para>A Lark.Player makes sound on a thread of its own, which must never wait. A ring lets one other thread hand it samples:</para>
<para><programlisting><codeline><highlight class="normal"><ref refid="group__Lark__Ring_1ga1d4615fe468a5e34d89e27dcb6f49159" kindref="member">Lark_Ring</ref><sp/>*ring<sp/>=<sp/><ref refid="group__Lark__Ring_1ga19c1686f7856b2e538b7897e0fded4a5" kindref="member">lark_ring_new</ref>(&amp;format,<sp/>LARK_BLOCK_SIZE<sp/>*<sp/>4);</highlight></codeline>
<codeline><highlight class="normal"></highlight><highlight class="keywordflow">if</highlight><highlight class="normal"><sp/>(<ref refid="group__Lark__Ring_1gadb3b0e50893e22c6fb66f4bc9368e5ee" kindref="member">lark_ring_write</ref>(ring,<sp/>samples,<sp/>count,<sp/>NULL)<sp/>==<sp/><ref refid="group__Lark__Ring_1gga98a39a9a3183e4449482118f007b1145a5d50f6101e57b1c40a6973972842e8c4" kindref="member">LARK_RING_FULL</ref>)</highlight></codeline>
<codeline><highlight class="normal"><sp/><sp/><sp/>try_again_later();</highlight></codeline>
<codeline><highlight class="normal"><ref refid="group__Lark__Ring_1ga01ac95664af438900f5f42dfc01ae41d" kindref="member">lark_ring_free</ref>(ring);</highlight></codeline>
</programlisting> </para>
    </detaileddescription>
  </compounddef>
</doxygen>
