<ForceField>
 <Info>
  <Source>Written by tools/build_oplsaa.py from the published values, as tabulated in GROMACS 2022.5 (oplsaa.ff).</Source>
  <Reference>Jorgensen, Maxwell &amp; Tirado-Rives (1996). J. Am. Chem. Soc. 118, 11225.</Reference>
  <Reference>Kaminski, Friesner, Tirado-Rives &amp; Jorgensen (2001). J. Phys. Chem. B 105, 6474.</Reference>
 </Info>
 <AtomTypes>
  <Type name="opls-ALA-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-ALA-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-ALA-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ALA-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ALA-CB-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ALA-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ALA-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ALA-HB3-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ALA-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ALA-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-ALA-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-ALA-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ALA-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ALA-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ALA-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ALA-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ALA-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-ALA-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ALA-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ALA-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ARG-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-ARG-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-ARG-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ARG-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ARG-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ARG-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ARG-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ARG-CG-308" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ARG-HG1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ARG-HG2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ARG-CD-307" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ARG-HD1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ARG-HD2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ARG-NE-303" class="opls-N2" element="N" mass="14.0067" />
  <Type name="opls-ARG-HE-304" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ARG-CZ-302" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-ARG-NH1-300" class="opls-N2" element="N" mass="14.0067" />
  <Type name="opls-ARG-HH11-301" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ARG-HH12-301" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ARG-NH2-300" class="opls-N2" element="N" mass="14.0067" />
  <Type name="opls-ARG-HH21-301" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ARG-HH22-301" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ARG-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ARG-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-ARG-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-ARG-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ARG-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ARG-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ARG-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ARG-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ARG-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-ARG-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ARG-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ARG-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASN-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-ASN-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-ASN-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASN-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASN-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ASN-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASN-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASN-CG-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ASN-OD1-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-ASN-ND2-237" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-ASN-HD21-240" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-ASN-HD22-240" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-ASN-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ASN-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-ASN-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-ASN-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASN-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASN-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASN-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASN-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASN-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-ASN-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ASN-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ASN-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASP-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-ASP-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-ASP-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASP-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASP-CB-274" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ASP-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASP-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASP-CG-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-ASP-OD1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ASP-OD2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ASP-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ASP-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-ASP-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-ASP-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASP-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASP-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASP-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASP-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASP-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-ASP-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ASP-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ASP-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLN-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-GLN-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-GLN-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLN-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLN-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-GLN-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLN-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLN-CG-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-GLN-HG1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLN-HG2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLN-CD-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-GLN-OE1-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-GLN-NE2-237" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-GLN-HE21-240" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-GLN-HE22-240" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-GLN-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-GLN-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-GLN-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-GLN-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLN-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLN-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLN-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLN-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLN-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-GLN-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLN-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLN-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLU-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-GLU-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-GLU-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLU-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLU-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-GLU-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLU-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLU-CG-274" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-GLU-HG1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLU-HG2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLU-CD-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-GLU-OE1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLU-OE2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLU-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-GLU-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-GLU-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-GLU-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLU-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLU-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLU-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLU-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLU-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-GLU-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLU-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLU-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLY-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-GLY-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-GLY-CA-223B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLY-HA1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLY-HA2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLY-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-GLY-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-GLY-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-GLY-CA-292B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLY-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLY-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLY-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLY-CA-284" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLY-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-GLY-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLY-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLY-CA-298" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ILE-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-ILE-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-ILE-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ILE-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-CB-137" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ILE-HB-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-CG1-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ILE-HG11-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-HG12-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-CG2-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ILE-HG21-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-HG22-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-HG23-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-CD-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ILE-HD1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-HD2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-HD3-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ILE-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ILE-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-ILE-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-ILE-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ILE-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ILE-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ILE-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ILE-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ILE-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-ILE-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ILE-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ILE-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LEU-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-LEU-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-LEU-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LEU-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LEU-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-CG-137" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LEU-HG-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-CD1-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LEU-HD11-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-HD12-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-HD13-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-CD2-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LEU-HD21-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-HD22-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-HD23-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LEU-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-LEU-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-LEU-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-LEU-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LEU-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LEU-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LEU-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LEU-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LEU-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-LEU-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-LEU-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-LEU-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-MET-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-MET-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-MET-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-MET-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-MET-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-MET-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-MET-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-MET-CG-210" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-MET-HG1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-MET-HG2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-MET-SD-202" class="opls-S" element="S" mass="32.06" />
  <Type name="opls-MET-CE-209" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-MET-HE1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-MET-HE2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-MET-HE3-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-MET-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-MET-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-MET-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-MET-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-MET-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-MET-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-MET-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-MET-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-MET-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-MET-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-MET-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-MET-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-PHE-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-PHE-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-PHE-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-PHE-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PHE-CB-149" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-PHE-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PHE-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PHE-CG-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-PHE-CD1-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-PHE-HD1-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-PHE-CD2-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-PHE-HD2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-PHE-CE1-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-PHE-HE1-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-PHE-CE2-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-PHE-HE2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-PHE-CZ-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-PHE-HZ-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-PHE-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-PHE-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-PHE-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-PHE-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-PHE-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-PHE-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-PHE-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-PHE-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-PHE-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-PHE-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-PHE-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-PHE-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-PRO-N-239" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-PRO-CA-246" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-PRO-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PRO-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-PRO-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PRO-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PRO-CG-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-PRO-HG1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PRO-HG2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PRO-CD-245" class="opls-CT_3" element="C" mass="12.011" />
  <Type name="opls-PRO-HD1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PRO-HD2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-PRO-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-PRO-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-PRO-N-309" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-PRO-CD-296" class="opls-CT_3" element="C" mass="12.011" />
  <Type name="opls-PRO-H1-310" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-PRO-H2-310" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-PRO-CA-285" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-PRO-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-PRO-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-PRO-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-SER-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-SER-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-SER-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-SER-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-SER-CB-157" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-SER-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-SER-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-SER-OG-154" class="opls-OH" element="O" mass="15.9994" />
  <Type name="opls-SER-HG-155" class="opls-HO" element="H" mass="1.008" />
  <Type name="opls-SER-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-SER-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-SER-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-SER-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-SER-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-SER-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-SER-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-SER-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-SER-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-SER-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-SER-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-SER-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-THR-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-THR-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-THR-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-THR-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-THR-CB-158" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-THR-HB-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-THR-OG1-154" class="opls-OH" element="O" mass="15.9994" />
  <Type name="opls-THR-HG1-155" class="opls-HO" element="H" mass="1.008" />
  <Type name="opls-THR-CG2-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-THR-HG21-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-THR-HG22-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-THR-HG23-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-THR-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-THR-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-THR-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-THR-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-THR-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-THR-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-THR-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-THR-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-THR-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-THR-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-THR-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-THR-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-TRP-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-TRP-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-TRP-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-TRP-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-TRP-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-TRP-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-TRP-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-TRP-CG-500" class="opls-C*" element="C" mass="12.011" />
  <Type name="opls-TRP-CD1-514" class="opls-CW" element="C" mass="12.011" />
  <Type name="opls-TRP-HD1-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TRP-CD2-501" class="opls-CB" element="C" mass="12.011" />
  <Type name="opls-TRP-NE1-503" class="opls-NA" element="N" mass="14.0067" />
  <Type name="opls-TRP-HE1-504" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-TRP-CE2-502" class="opls-CN" element="C" mass="12.011" />
  <Type name="opls-TRP-CE3-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TRP-HE3-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TRP-CZ2-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TRP-HZ2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TRP-CZ3-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TRP-HZ3-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TRP-CH2-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TRP-HH2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TRP-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-TRP-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-TRP-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-TRP-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-TRP-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-TRP-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-TRP-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-TRP-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-TRP-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-TRP-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-TRP-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-TRP-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-TYR-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-TYR-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-TYR-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-TYR-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-TYR-CB-149" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-TYR-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-TYR-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-TYR-CG-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TYR-CD1-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TYR-HD1-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TYR-CD2-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TYR-HD2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TYR-CE1-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TYR-HE1-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TYR-CE2-145" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TYR-HE2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-TYR-CZ-166" class="opls-CA" element="C" mass="12.011" />
  <Type name="opls-TYR-OH-167" class="opls-OH" element="O" mass="15.9994" />
  <Type name="opls-TYR-HH-168" class="opls-HO" element="H" mass="1.008" />
  <Type name="opls-TYR-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-TYR-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-TYR-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-TYR-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-TYR-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-TYR-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-TYR-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-TYR-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-TYR-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-TYR-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-TYR-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-TYR-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-VAL-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-VAL-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-VAL-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-VAL-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-VAL-CB-137" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-VAL-HB-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-VAL-CG1-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-VAL-HG11-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-VAL-HG12-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-VAL-HG13-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-VAL-CG2-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-VAL-HG21-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-VAL-HG22-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-VAL-HG23-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-VAL-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-VAL-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-VAL-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-VAL-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-VAL-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-VAL-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-VAL-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-VAL-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-VAL-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-VAL-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-VAL-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-VAL-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASH-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-ASH-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-ASH-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASH-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASH-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ASH-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASH-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ASH-CG-267" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ASH-OD1-269" class="opls-O_3" element="O" mass="15.9994" />
  <Type name="opls-ASH-OD2-268" class="opls-OH" element="O" mass="15.9994" />
  <Type name="opls-ASH-HD2-270" class="opls-HO" element="H" mass="1.008" />
  <Type name="opls-ASH-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ASH-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-ASH-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-ASH-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASH-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASH-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASH-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-ASH-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ASH-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-ASH-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ASH-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-ASH-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLH-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-GLH-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-GLH-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLH-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLH-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-GLH-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLH-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLH-CG-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-GLH-HG1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLH-HG2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-GLH-CD-267" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-GLH-OE1-269" class="opls-O_3" element="O" mass="15.9994" />
  <Type name="opls-GLH-OE2-268" class="opls-OH" element="O" mass="15.9994" />
  <Type name="opls-GLH-HE2-270" class="opls-HO" element="H" mass="1.008" />
  <Type name="opls-GLH-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-GLH-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-GLH-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-GLH-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLH-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLH-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLH-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-GLH-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-GLH-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-GLH-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLH-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-GLH-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-CYS-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-CYS-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-CYS-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-CYS-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-CYS-CB-206" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-CYS-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-CYS-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-CYS-SG-200" class="opls-SH" element="S" mass="32.06" />
  <Type name="opls-CYS-HG-204" class="opls-HS" element="H" mass="1.008" />
  <Type name="opls-CYS-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-CYS-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-CYS-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-CYS-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-CYS-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-CYS-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-CYS-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-CYS-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-CYS-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-CYS-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-CYS-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-CYS-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-CYX-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-CYX-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-CYX-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-CYX-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-CYX-CB-214" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-CYX-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-CYX-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-CYX-SG-203" class="opls-S" element="S" mass="32.06" />
  <Type name="opls-CYX-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-CYX-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-CYX-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-CYX-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-CYX-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-CYX-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-CYX-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-CYX-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-CYX-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-CYX-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-CYX-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-CYX-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HID-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-HID-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-HID-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HID-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HID-CB-505" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-HID-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HID-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HID-CG-508" class="opls-CW" element="C" mass="12.011" />
  <Type name="opls-HID-ND1-503" class="opls-NA" element="N" mass="14.0067" />
  <Type name="opls-HID-HD1-504" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-HID-CD2-507" class="opls-CV" element="C" mass="12.011" />
  <Type name="opls-HID-HD2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-HID-CE1-506" class="opls-CR" element="C" mass="12.011" />
  <Type name="opls-HID-HE1-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-HID-NE2-511" class="opls-NB" element="N" mass="14.0067" />
  <Type name="opls-HID-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-HID-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-HID-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-HID-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HID-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HID-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HID-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HID-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HID-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-HID-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-HID-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-HID-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HIE-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-HIE-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-HIE-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HIE-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HIE-CB-505" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-HIE-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HIE-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HIE-CG-507" class="opls-CV" element="C" mass="12.011" />
  <Type name="opls-HIE-ND1-511" class="opls-NB" element="N" mass="14.0067" />
  <Type name="opls-HIE-CD2-508" class="opls-CW" element="C" mass="12.011" />
  <Type name="opls-HIE-HD2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-HIE-CE1-506" class="opls-CR" element="C" mass="12.011" />
  <Type name="opls-HIE-HE1-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-HIE-NE2-503" class="opls-NA" element="N" mass="14.0067" />
  <Type name="opls-HIE-HE2-504" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-HIE-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-HIE-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-HIE-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-HIE-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HIE-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HIE-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HIE-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HIE-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HIE-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-HIE-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-HIE-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-HIE-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HIP-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-HIP-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-HIP-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HIP-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HIP-CB-505" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-HIP-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HIP-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-HIP-CG-510" class="opls-CX" element="C" mass="12.011" />
  <Type name="opls-HIP-ND1-512" class="opls-NA" element="N" mass="14.0067" />
  <Type name="opls-HIP-HD1-513" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-HIP-CD2-510" class="opls-CX" element="C" mass="12.011" />
  <Type name="opls-HIP-HD2-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-HIP-CE1-509" class="opls-CR" element="C" mass="12.011" />
  <Type name="opls-HIP-HE1-146" class="opls-HA" element="H" mass="1.008" />
  <Type name="opls-HIP-NE2-512" class="opls-NA" element="N" mass="14.0067" />
  <Type name="opls-HIP-HE2-513" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-HIP-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-HIP-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-HIP-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-HIP-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HIP-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HIP-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HIP-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-HIP-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-HIP-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-HIP-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-HIP-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-HIP-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LYS-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-LYS-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-LYS-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LYS-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LYS-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-CG-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LYS-HG1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-HG2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-CD-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LYS-HD1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-HD2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-CE-292" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LYS-HE1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-HE2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYS-NZ-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-LYS-HZ1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYS-HZ2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYS-HZ3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYS-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-LYS-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-LYS-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-LYS-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LYS-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYS-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYS-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYS-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LYS-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-LYS-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-LYS-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-LYS-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LYN-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-LYN-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-LYN-CA-224B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LYN-HA-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-CB-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LYN-HB1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-HB2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-CG-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LYN-HG1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-HG2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-CD-136" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LYN-HD1-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-HD2-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-CE-906" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-LYN-HE1-911" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-HE2-911" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-LYN-NZ-900" class="opls-NT" element="N" mass="14.0067" />
  <Type name="opls-LYN-HZ1-909" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-LYN-HZ2-909" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-LYN-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-LYN-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-LYN-N-287" class="opls-N3" element="N" mass="14.0067" />
  <Type name="opls-LYN-CA-293B" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LYN-H1-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYN-H2-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYN-H3-290" class="opls-H3" element="H" mass="1.008" />
  <Type name="opls-LYN-CA-283" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-LYN-C-271" class="opls-C_3" element="C" mass="12.011" />
  <Type name="opls-LYN-O1-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-LYN-O2-272" class="opls-O2" element="O" mass="15.9994" />
  <Type name="opls-LYN-CA-299" class="opls-CT_2" element="C" mass="12.011" />
  <Type name="opls-ACE-CH3-135" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-ACE-HH31-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ACE-HH32-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ACE-HH33-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-ACE-C-235" class="opls-C" element="C" mass="12.011" />
  <Type name="opls-ACE-O-236" class="opls-O" element="O" mass="15.9994" />
  <Type name="opls-NME-N-238" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-NME-H-241" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-NME-CH3-242" class="opls-CT" element="C" mass="12.011" />
  <Type name="opls-NME-HH31-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-NME-HH32-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-NME-HH33-140" class="opls-HC" element="H" mass="1.008" />
  <Type name="opls-NH2-N-237" class="opls-N" element="N" mass="14.0067" />
  <Type name="opls-NH2-H1-240" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-NH2-H2-240" class="opls-H" element="H" mass="1.008" />
  <Type name="opls-NA-NA-407" class="opls-Na+" element="Na" mass="22.98977" />
  <Type name="opls-CL-CL-401" class="opls-Cl-" element="Cl" mass="35.453" />
 </AtomTypes>
 <NonbondedForce coulomb14scale="0.5" lj14scale="0.5">
  <UseAttributeFromResidue name="charge" />
  <Atom type="opls-ALA-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ALA-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ALA-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ALA-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ALA-CB-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ALA-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ALA-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ALA-HB3-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ALA-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ALA-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ALA-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ALA-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ALA-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ALA-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ALA-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ALA-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ALA-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ALA-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ALA-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ALA-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ARG-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ARG-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ARG-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ARG-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ARG-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ARG-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ARG-CG-308" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ARG-HG1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ARG-HG2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ARG-CD-307" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ARG-HD1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ARG-HD2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ARG-NE-303" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ARG-HE-304" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-CZ-302" sigma="0.225" epsilon="0.2092" />
  <Atom type="opls-ARG-NH1-300" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ARG-HH11-301" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-HH12-301" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-NH2-300" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ARG-HH21-301" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-HH22-301" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ARG-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ARG-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ARG-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ARG-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ARG-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ARG-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ARG-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ARG-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ARG-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASN-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ASN-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASN-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASN-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASN-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASN-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASN-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASN-CG-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASN-OD1-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASN-ND2-237" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ASN-HD21-240" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASN-HD22-240" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASN-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASN-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASN-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ASN-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASN-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASN-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASN-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASN-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASN-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASN-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASN-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASN-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASP-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ASP-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASP-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASP-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASP-CB-274" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASP-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASP-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASP-CG-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASP-OD1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASP-OD2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASP-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASP-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASP-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ASP-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASP-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASP-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASP-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASP-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASP-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASP-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASP-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASP-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLN-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLN-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLN-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLN-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLN-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLN-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLN-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLN-CG-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLN-HG1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLN-HG2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLN-CD-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLN-OE1-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLN-NE2-237" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLN-HE21-240" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLN-HE22-240" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLN-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLN-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLN-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLN-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLN-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLN-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLN-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLN-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLN-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLN-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLN-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLN-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLU-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLU-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLU-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLU-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLU-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLU-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLU-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLU-CG-274" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLU-HG1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLU-HG2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLU-CD-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLU-OE1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLU-OE2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLU-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLU-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLU-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLU-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLU-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLU-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLU-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLU-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLU-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLU-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLU-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLU-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLY-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLY-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLY-CA-223B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLY-HA1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLY-HA2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLY-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLY-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLY-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLY-CA-292B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLY-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLY-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLY-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLY-CA-284" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLY-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLY-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLY-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLY-CA-298" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ILE-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ILE-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ILE-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ILE-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-CB-137" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ILE-HB-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-CG1-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ILE-HG11-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-HG12-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-CG2-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ILE-HG21-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-HG22-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-HG23-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-CD-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ILE-HD1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-HD2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-HD3-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ILE-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ILE-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ILE-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ILE-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ILE-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ILE-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ILE-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ILE-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ILE-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ILE-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ILE-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ILE-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LEU-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-LEU-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LEU-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LEU-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LEU-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-CG-137" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LEU-HG-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-CD1-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LEU-HD11-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-HD12-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-HD13-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-CD2-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LEU-HD21-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-HD22-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-HD23-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LEU-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-LEU-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LEU-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-LEU-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LEU-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LEU-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LEU-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LEU-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LEU-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-LEU-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LEU-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LEU-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-MET-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-MET-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-MET-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-MET-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-MET-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-MET-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-MET-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-MET-CG-210" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-MET-HG1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-MET-HG2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-MET-SD-202" sigma="0.36" epsilon="1.48532" />
  <Atom type="opls-MET-CE-209" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-MET-HE1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-MET-HE2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-MET-HE3-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-MET-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-MET-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-MET-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-MET-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-MET-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-MET-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-MET-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-MET-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-MET-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-MET-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-MET-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-MET-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PHE-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-PHE-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-PHE-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PHE-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PHE-CB-149" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PHE-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PHE-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PHE-CG-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-PHE-CD1-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-PHE-HD1-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-PHE-CD2-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-PHE-HD2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-PHE-CE1-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-PHE-HE1-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-PHE-CE2-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-PHE-HE2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-PHE-CZ-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-PHE-HZ-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-PHE-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-PHE-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-PHE-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-PHE-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PHE-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-PHE-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-PHE-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-PHE-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PHE-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-PHE-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-PHE-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-PHE-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PRO-N-239" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-PRO-CA-246" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PRO-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PRO-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PRO-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PRO-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PRO-CG-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PRO-HG1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PRO-HG2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PRO-CD-245" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PRO-HD1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PRO-HD2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-PRO-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-PRO-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-PRO-N-309" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-PRO-CD-296" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PRO-H1-310" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-PRO-H2-310" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-PRO-CA-285" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-PRO-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-PRO-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-PRO-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-SER-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-SER-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-SER-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-SER-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-SER-CB-157" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-SER-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-SER-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-SER-OG-154" sigma="0.312" epsilon="0.71128" />
  <Atom type="opls-SER-HG-155" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-SER-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-SER-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-SER-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-SER-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-SER-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-SER-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-SER-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-SER-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-SER-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-SER-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-SER-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-SER-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-THR-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-THR-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-THR-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-THR-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-THR-CB-158" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-THR-HB-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-THR-OG1-154" sigma="0.312" epsilon="0.71128" />
  <Atom type="opls-THR-HG1-155" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-THR-CG2-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-THR-HG21-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-THR-HG22-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-THR-HG23-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-THR-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-THR-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-THR-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-THR-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-THR-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-THR-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-THR-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-THR-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-THR-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-THR-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-THR-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-THR-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TRP-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-TRP-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TRP-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TRP-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-TRP-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TRP-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-TRP-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-TRP-CG-500" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TRP-CD1-514" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TRP-HD1-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TRP-CD2-501" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TRP-NE1-503" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-TRP-HE1-504" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TRP-CE2-502" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TRP-CE3-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TRP-HE3-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TRP-CZ2-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TRP-HZ2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TRP-CZ3-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TRP-HZ3-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TRP-CH2-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TRP-HH2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TRP-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-TRP-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-TRP-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-TRP-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TRP-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TRP-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TRP-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TRP-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TRP-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-TRP-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-TRP-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-TRP-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TYR-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-TYR-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TYR-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TYR-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-TYR-CB-149" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TYR-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-TYR-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-TYR-CG-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TYR-CD1-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TYR-HD1-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TYR-CD2-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TYR-HD2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TYR-CE1-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TYR-HE1-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TYR-CE2-145" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TYR-HE2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-TYR-CZ-166" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-TYR-OH-167" sigma="0.307" epsilon="0.71128" />
  <Atom type="opls-TYR-HH-168" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TYR-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-TYR-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-TYR-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-TYR-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TYR-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TYR-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TYR-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-TYR-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-TYR-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-TYR-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-TYR-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-TYR-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-VAL-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-VAL-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-VAL-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-VAL-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-VAL-CB-137" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-VAL-HB-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-VAL-CG1-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-VAL-HG11-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-VAL-HG12-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-VAL-HG13-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-VAL-CG2-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-VAL-HG21-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-VAL-HG22-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-VAL-HG23-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-VAL-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-VAL-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-VAL-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-VAL-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-VAL-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-VAL-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-VAL-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-VAL-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-VAL-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-VAL-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-VAL-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-VAL-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASH-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ASH-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASH-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASH-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASH-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASH-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASH-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ASH-CG-267" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASH-OD1-269" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASH-OD2-268" sigma="0.3" epsilon="0.71128" />
  <Atom type="opls-ASH-HD2-270" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASH-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASH-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASH-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-ASH-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASH-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASH-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASH-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-ASH-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ASH-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ASH-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASH-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-ASH-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLH-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLH-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLH-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLH-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLH-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLH-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLH-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLH-CG-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLH-HG1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLH-HG2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-GLH-CD-267" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLH-OE1-269" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLH-OE2-268" sigma="0.3" epsilon="0.71128" />
  <Atom type="opls-GLH-HE2-270" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLH-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLH-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLH-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-GLH-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLH-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLH-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLH-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-GLH-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-GLH-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-GLH-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLH-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-GLH-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYS-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-CYS-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYS-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYS-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-CYS-CB-206" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYS-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-CYS-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-CYS-SG-200" sigma="0.36" epsilon="1.7782" />
  <Atom type="opls-CYS-HG-204" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYS-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-CYS-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-CYS-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-CYS-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYS-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYS-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYS-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYS-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYS-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-CYS-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-CYS-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-CYS-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYX-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-CYX-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYX-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYX-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-CYX-CB-214" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYX-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-CYX-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-CYX-SG-203" sigma="0.355" epsilon="1.046" />
  <Atom type="opls-CYX-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-CYX-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-CYX-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-CYX-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYX-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYX-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYX-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-CYX-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-CYX-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-CYX-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-CYX-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-CYX-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HID-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HID-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HID-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HID-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HID-CB-505" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HID-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HID-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HID-CG-508" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HID-ND1-503" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HID-HD1-504" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HID-CD2-507" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HID-HD2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-HID-CE1-506" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HID-HE1-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-HID-NE2-511" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HID-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-HID-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HID-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HID-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HID-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HID-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HID-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HID-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HID-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-HID-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HID-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HID-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIE-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HIE-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIE-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIE-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HIE-CB-505" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIE-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HIE-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HIE-CG-507" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HIE-ND1-511" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HIE-CD2-508" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HIE-HD2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-HIE-CE1-506" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HIE-HE1-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-HIE-NE2-503" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HIE-HE2-504" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIE-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-HIE-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HIE-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HIE-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIE-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIE-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIE-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIE-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIE-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-HIE-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HIE-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HIE-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIP-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HIP-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIP-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIP-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HIP-CB-505" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIP-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HIP-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-HIP-CG-510" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HIP-ND1-512" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HIP-HD1-513" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIP-CD2-510" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HIP-HD2-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-HIP-CE1-509" sigma="0.355" epsilon="0.29288" />
  <Atom type="opls-HIP-HE1-146" sigma="0.242" epsilon="0.12552" />
  <Atom type="opls-HIP-NE2-512" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HIP-HE2-513" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIP-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-HIP-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HIP-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-HIP-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIP-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIP-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIP-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-HIP-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-HIP-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-HIP-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HIP-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-HIP-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYS-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-LYS-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYS-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYS-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYS-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-CG-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYS-HG1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-HG2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-CD-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYS-HD1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-HD2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-CE-292" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYS-HE1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-HE2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYS-NZ-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-LYS-HZ1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYS-HZ2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYS-HZ3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYS-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-LYS-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LYS-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-LYS-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYS-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYS-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYS-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYS-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYS-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-LYS-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LYS-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LYS-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYN-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-LYN-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYN-CA-224B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYN-HA-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYN-CB-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYN-HB1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYN-HB2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYN-CG-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYN-HG1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYN-HG2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYN-CD-136" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYN-HD1-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYN-HD2-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-LYN-CE-906" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYN-HE1-911" sigma="0.25" epsilon="0.06276" />
  <Atom type="opls-LYN-HE2-911" sigma="0.25" epsilon="0.06276" />
  <Atom type="opls-LYN-NZ-900" sigma="0.33" epsilon="0.71128" />
  <Atom type="opls-LYN-HZ1-909" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYN-HZ2-909" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYN-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-LYN-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LYN-N-287" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-LYN-CA-293B" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYN-H1-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYN-H2-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYN-H3-290" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-LYN-CA-283" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-LYN-C-271" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-LYN-O1-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LYN-O2-272" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-LYN-CA-299" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ACE-CH3-135" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-ACE-HH31-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ACE-HH32-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ACE-HH33-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-ACE-C-235" sigma="0.375" epsilon="0.43932" />
  <Atom type="opls-ACE-O-236" sigma="0.296" epsilon="0.87864" />
  <Atom type="opls-NME-N-238" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-NME-H-241" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-NME-CH3-242" sigma="0.35" epsilon="0.276144" />
  <Atom type="opls-NME-HH31-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-NME-HH32-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-NME-HH33-140" sigma="0.25" epsilon="0.12552" />
  <Atom type="opls-NH2-N-237" sigma="0.325" epsilon="0.71128" />
  <Atom type="opls-NH2-H1-240" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-NH2-H2-240" sigma="0.0" epsilon="0.0" />
  <Atom type="opls-NA-NA-407" sigma="0.333045" epsilon="0.011598" />
  <Atom type="opls-CL-CL-401" sigma="0.441724" epsilon="0.492833" />
 </NonbondedForce>
 <Residues>
  <Residue name="ALA">
   <Atom name="N" type="opls-ALA-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ALA-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ALA-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-ALA-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ALA-CB-135" charge="-0.18" />
   <Atom name="HB1" type="opls-ALA-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ALA-HB2-140" charge="0.06" />
   <Atom name="HB3" type="opls-ALA-HB3-140" charge="0.06" />
   <Atom name="C" type="opls-ALA-C-235" charge="0.5" />
   <Atom name="O" type="opls-ALA-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB1" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NALA">
   <Atom name="N" type="opls-ALA-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ALA-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-ALA-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ALA-CB-135" charge="-0.18" />
   <Atom name="HB1" type="opls-ALA-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ALA-HB2-140" charge="0.06" />
   <Atom name="HB3" type="opls-ALA-HB3-140" charge="0.06" />
   <Atom name="C" type="opls-ALA-C-235" charge="0.5" />
   <Atom name="O" type="opls-ALA-O-236" charge="-0.5" />
   <Atom name="H" type="opls-ALA-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ALA-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ALA-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB1" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CALA">
   <Atom name="N" type="opls-ALA-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ALA-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ALA-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-ALA-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ALA-CB-135" charge="-0.18" />
   <Atom name="HB1" type="opls-ALA-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ALA-HB2-140" charge="0.06" />
   <Atom name="HB3" type="opls-ALA-HB3-140" charge="0.06" />
   <Atom name="C" type="opls-ALA-C-271" charge="0.7" />
   <Atom name="O" type="opls-ALA-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ALA-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB1" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZALA">
   <Atom name="N" type="opls-ALA-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ALA-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-ALA-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ALA-CB-135" charge="-0.18" />
   <Atom name="HB1" type="opls-ALA-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ALA-HB2-140" charge="0.06" />
   <Atom name="HB3" type="opls-ALA-HB3-140" charge="0.06" />
   <Atom name="C" type="opls-ALA-C-271" charge="0.7" />
   <Atom name="H" type="opls-ALA-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ALA-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ALA-H3-290" charge="0.33" />
   <Atom name="O" type="opls-ALA-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ALA-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB1" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="ARG">
   <Atom name="N" type="opls-ARG-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ARG-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ARG-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-ARG-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ARG-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ARG-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ARG-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ARG-CG-308" charge="-0.05" />
   <Atom name="HG3" type="opls-ARG-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-ARG-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-ARG-CD-307" charge="0.19" />
   <Atom name="HD3" type="opls-ARG-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-ARG-HD2-140" charge="0.06" />
   <Atom name="NE" type="opls-ARG-NE-303" charge="-0.7" />
   <Atom name="HE" type="opls-ARG-HE-304" charge="0.44" />
   <Atom name="CZ" type="opls-ARG-CZ-302" charge="0.64" />
   <Atom name="NH1" type="opls-ARG-NH1-300" charge="-0.8" />
   <Atom name="HH11" type="opls-ARG-HH11-301" charge="0.46" />
   <Atom name="HH12" type="opls-ARG-HH12-301" charge="0.46" />
   <Atom name="NH2" type="opls-ARG-NH2-300" charge="-0.8" />
   <Atom name="HH21" type="opls-ARG-HH21-301" charge="0.46" />
   <Atom name="HH22" type="opls-ARG-HH22-301" charge="0.46" />
   <Atom name="C" type="opls-ARG-C-235" charge="0.5" />
   <Atom name="O" type="opls-ARG-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="NE" />
   <Bond atomName1="NE" atomName2="HE" />
   <Bond atomName1="NE" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="NH1" />
   <Bond atomName1="CZ" atomName2="NH2" />
   <Bond atomName1="NH1" atomName2="HH11" />
   <Bond atomName1="NH1" atomName2="HH12" />
   <Bond atomName1="NH2" atomName2="HH21" />
   <Bond atomName1="NH2" atomName2="HH22" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NARG">
   <Atom name="N" type="opls-ARG-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ARG-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-ARG-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ARG-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ARG-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ARG-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ARG-CG-308" charge="-0.05" />
   <Atom name="HG3" type="opls-ARG-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-ARG-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-ARG-CD-307" charge="0.19" />
   <Atom name="HD3" type="opls-ARG-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-ARG-HD2-140" charge="0.06" />
   <Atom name="NE" type="opls-ARG-NE-303" charge="-0.7" />
   <Atom name="HE" type="opls-ARG-HE-304" charge="0.44" />
   <Atom name="CZ" type="opls-ARG-CZ-302" charge="0.64" />
   <Atom name="NH1" type="opls-ARG-NH1-300" charge="-0.8" />
   <Atom name="HH11" type="opls-ARG-HH11-301" charge="0.46" />
   <Atom name="HH12" type="opls-ARG-HH12-301" charge="0.46" />
   <Atom name="NH2" type="opls-ARG-NH2-300" charge="-0.8" />
   <Atom name="HH21" type="opls-ARG-HH21-301" charge="0.46" />
   <Atom name="HH22" type="opls-ARG-HH22-301" charge="0.46" />
   <Atom name="C" type="opls-ARG-C-235" charge="0.5" />
   <Atom name="O" type="opls-ARG-O-236" charge="-0.5" />
   <Atom name="H" type="opls-ARG-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ARG-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ARG-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="NE" />
   <Bond atomName1="NE" atomName2="HE" />
   <Bond atomName1="NE" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="NH1" />
   <Bond atomName1="CZ" atomName2="NH2" />
   <Bond atomName1="NH1" atomName2="HH11" />
   <Bond atomName1="NH1" atomName2="HH12" />
   <Bond atomName1="NH2" atomName2="HH21" />
   <Bond atomName1="NH2" atomName2="HH22" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CARG">
   <Atom name="N" type="opls-ARG-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ARG-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ARG-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-ARG-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ARG-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ARG-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ARG-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ARG-CG-308" charge="-0.05" />
   <Atom name="HG3" type="opls-ARG-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-ARG-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-ARG-CD-307" charge="0.19" />
   <Atom name="HD3" type="opls-ARG-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-ARG-HD2-140" charge="0.06" />
   <Atom name="NE" type="opls-ARG-NE-303" charge="-0.7" />
   <Atom name="HE" type="opls-ARG-HE-304" charge="0.44" />
   <Atom name="CZ" type="opls-ARG-CZ-302" charge="0.64" />
   <Atom name="NH1" type="opls-ARG-NH1-300" charge="-0.8" />
   <Atom name="HH11" type="opls-ARG-HH11-301" charge="0.46" />
   <Atom name="HH12" type="opls-ARG-HH12-301" charge="0.46" />
   <Atom name="NH2" type="opls-ARG-NH2-300" charge="-0.8" />
   <Atom name="HH21" type="opls-ARG-HH21-301" charge="0.46" />
   <Atom name="HH22" type="opls-ARG-HH22-301" charge="0.46" />
   <Atom name="C" type="opls-ARG-C-271" charge="0.7" />
   <Atom name="O" type="opls-ARG-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ARG-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="NE" />
   <Bond atomName1="NE" atomName2="HE" />
   <Bond atomName1="NE" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="NH1" />
   <Bond atomName1="CZ" atomName2="NH2" />
   <Bond atomName1="NH1" atomName2="HH11" />
   <Bond atomName1="NH1" atomName2="HH12" />
   <Bond atomName1="NH2" atomName2="HH21" />
   <Bond atomName1="NH2" atomName2="HH22" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZARG">
   <Atom name="N" type="opls-ARG-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ARG-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-ARG-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ARG-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ARG-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ARG-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ARG-CG-308" charge="-0.05" />
   <Atom name="HG3" type="opls-ARG-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-ARG-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-ARG-CD-307" charge="0.19" />
   <Atom name="HD3" type="opls-ARG-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-ARG-HD2-140" charge="0.06" />
   <Atom name="NE" type="opls-ARG-NE-303" charge="-0.7" />
   <Atom name="HE" type="opls-ARG-HE-304" charge="0.44" />
   <Atom name="CZ" type="opls-ARG-CZ-302" charge="0.64" />
   <Atom name="NH1" type="opls-ARG-NH1-300" charge="-0.8" />
   <Atom name="HH11" type="opls-ARG-HH11-301" charge="0.46" />
   <Atom name="HH12" type="opls-ARG-HH12-301" charge="0.46" />
   <Atom name="NH2" type="opls-ARG-NH2-300" charge="-0.8" />
   <Atom name="HH21" type="opls-ARG-HH21-301" charge="0.46" />
   <Atom name="HH22" type="opls-ARG-HH22-301" charge="0.46" />
   <Atom name="C" type="opls-ARG-C-271" charge="0.7" />
   <Atom name="H" type="opls-ARG-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ARG-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ARG-H3-290" charge="0.33" />
   <Atom name="O" type="opls-ARG-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ARG-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="NE" />
   <Bond atomName1="NE" atomName2="HE" />
   <Bond atomName1="NE" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="NH1" />
   <Bond atomName1="CZ" atomName2="NH2" />
   <Bond atomName1="NH1" atomName2="HH11" />
   <Bond atomName1="NH1" atomName2="HH12" />
   <Bond atomName1="NH2" atomName2="HH21" />
   <Bond atomName1="NH2" atomName2="HH22" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="ASN">
   <Atom name="N" type="opls-ASN-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ASN-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ASN-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-ASN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ASN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASN-CG-235" charge="0.5" />
   <Atom name="OD1" type="opls-ASN-OD1-236" charge="-0.5" />
   <Atom name="ND2" type="opls-ASN-ND2-237" charge="-0.76" />
   <Atom name="HD21" type="opls-ASN-HD21-240" charge="0.38" />
   <Atom name="HD22" type="opls-ASN-HD22-240" charge="0.38" />
   <Atom name="C" type="opls-ASN-C-235" charge="0.5" />
   <Atom name="O" type="opls-ASN-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="ND2" />
   <Bond atomName1="ND2" atomName2="HD21" />
   <Bond atomName1="ND2" atomName2="HD22" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NASN">
   <Atom name="N" type="opls-ASN-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ASN-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-ASN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ASN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASN-CG-235" charge="0.5" />
   <Atom name="OD1" type="opls-ASN-OD1-236" charge="-0.5" />
   <Atom name="ND2" type="opls-ASN-ND2-237" charge="-0.76" />
   <Atom name="HD21" type="opls-ASN-HD21-240" charge="0.38" />
   <Atom name="HD22" type="opls-ASN-HD22-240" charge="0.38" />
   <Atom name="C" type="opls-ASN-C-235" charge="0.5" />
   <Atom name="O" type="opls-ASN-O-236" charge="-0.5" />
   <Atom name="H" type="opls-ASN-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ASN-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ASN-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="ND2" />
   <Bond atomName1="ND2" atomName2="HD21" />
   <Bond atomName1="ND2" atomName2="HD22" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CASN">
   <Atom name="N" type="opls-ASN-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ASN-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ASN-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-ASN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ASN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASN-CG-235" charge="0.5" />
   <Atom name="OD1" type="opls-ASN-OD1-236" charge="-0.5" />
   <Atom name="ND2" type="opls-ASN-ND2-237" charge="-0.76" />
   <Atom name="HD21" type="opls-ASN-HD21-240" charge="0.38" />
   <Atom name="HD22" type="opls-ASN-HD22-240" charge="0.38" />
   <Atom name="C" type="opls-ASN-C-271" charge="0.7" />
   <Atom name="O" type="opls-ASN-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ASN-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="ND2" />
   <Bond atomName1="ND2" atomName2="HD21" />
   <Bond atomName1="ND2" atomName2="HD22" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZASN">
   <Atom name="N" type="opls-ASN-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ASN-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-ASN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ASN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASN-CG-235" charge="0.5" />
   <Atom name="OD1" type="opls-ASN-OD1-236" charge="-0.5" />
   <Atom name="ND2" type="opls-ASN-ND2-237" charge="-0.76" />
   <Atom name="HD21" type="opls-ASN-HD21-240" charge="0.38" />
   <Atom name="HD22" type="opls-ASN-HD22-240" charge="0.38" />
   <Atom name="C" type="opls-ASN-C-271" charge="0.7" />
   <Atom name="H" type="opls-ASN-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ASN-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ASN-H3-290" charge="0.33" />
   <Atom name="O" type="opls-ASN-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ASN-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="ND2" />
   <Bond atomName1="ND2" atomName2="HD21" />
   <Bond atomName1="ND2" atomName2="HD22" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="ASP">
   <Atom name="N" type="opls-ASP-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ASP-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ASP-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-ASP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASP-CB-274" charge="-0.22" />
   <Atom name="HB3" type="opls-ASP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASP-CG-271" charge="0.7" />
   <Atom name="OD1" type="opls-ASP-OD1-272" charge="-0.8" />
   <Atom name="OD2" type="opls-ASP-OD2-272" charge="-0.8" />
   <Atom name="C" type="opls-ASP-C-235" charge="0.5" />
   <Atom name="O" type="opls-ASP-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="OD2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NASP">
   <Atom name="N" type="opls-ASP-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ASP-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-ASP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASP-CB-274" charge="-0.22" />
   <Atom name="HB3" type="opls-ASP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASP-CG-271" charge="0.7" />
   <Atom name="OD1" type="opls-ASP-OD1-272" charge="-0.8" />
   <Atom name="OD2" type="opls-ASP-OD2-272" charge="-0.8" />
   <Atom name="C" type="opls-ASP-C-235" charge="0.5" />
   <Atom name="O" type="opls-ASP-O-236" charge="-0.5" />
   <Atom name="H" type="opls-ASP-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ASP-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ASP-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="OD2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CASP">
   <Atom name="N" type="opls-ASP-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ASP-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ASP-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-ASP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASP-CB-274" charge="-0.22" />
   <Atom name="HB3" type="opls-ASP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASP-CG-271" charge="0.7" />
   <Atom name="OD1" type="opls-ASP-OD1-272" charge="-0.8" />
   <Atom name="OD2" type="opls-ASP-OD2-272" charge="-0.8" />
   <Atom name="C" type="opls-ASP-C-271" charge="0.7" />
   <Atom name="O" type="opls-ASP-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ASP-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="OD2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZASP">
   <Atom name="N" type="opls-ASP-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ASP-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-ASP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASP-CB-274" charge="-0.22" />
   <Atom name="HB3" type="opls-ASP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASP-CG-271" charge="0.7" />
   <Atom name="OD1" type="opls-ASP-OD1-272" charge="-0.8" />
   <Atom name="OD2" type="opls-ASP-OD2-272" charge="-0.8" />
   <Atom name="C" type="opls-ASP-C-271" charge="0.7" />
   <Atom name="H" type="opls-ASP-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ASP-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ASP-H3-290" charge="0.33" />
   <Atom name="O" type="opls-ASP-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ASP-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="OD2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="GLN">
   <Atom name="N" type="opls-GLN-N-238" charge="-0.5" />
   <Atom name="H" type="opls-GLN-H-241" charge="0.3" />
   <Atom name="CA" type="opls-GLN-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-GLN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLN-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-GLN-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLN-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLN-CD-235" charge="0.5" />
   <Atom name="OE1" type="opls-GLN-OE1-236" charge="-0.5" />
   <Atom name="NE2" type="opls-GLN-NE2-237" charge="-0.76" />
   <Atom name="HE21" type="opls-GLN-HE21-240" charge="0.38" />
   <Atom name="HE22" type="opls-GLN-HE22-240" charge="0.38" />
   <Atom name="C" type="opls-GLN-C-235" charge="0.5" />
   <Atom name="O" type="opls-GLN-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE21" />
   <Bond atomName1="NE2" atomName2="HE22" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NGLN">
   <Atom name="N" type="opls-GLN-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-GLN-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-GLN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLN-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-GLN-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLN-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLN-CD-235" charge="0.5" />
   <Atom name="OE1" type="opls-GLN-OE1-236" charge="-0.5" />
   <Atom name="NE2" type="opls-GLN-NE2-237" charge="-0.76" />
   <Atom name="HE21" type="opls-GLN-HE21-240" charge="0.38" />
   <Atom name="HE22" type="opls-GLN-HE22-240" charge="0.38" />
   <Atom name="C" type="opls-GLN-C-235" charge="0.5" />
   <Atom name="O" type="opls-GLN-O-236" charge="-0.5" />
   <Atom name="H" type="opls-GLN-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-GLN-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-GLN-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE21" />
   <Bond atomName1="NE2" atomName2="HE22" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CGLN">
   <Atom name="N" type="opls-GLN-N-238" charge="-0.5" />
   <Atom name="H" type="opls-GLN-H-241" charge="0.3" />
   <Atom name="CA" type="opls-GLN-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-GLN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLN-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-GLN-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLN-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLN-CD-235" charge="0.5" />
   <Atom name="OE1" type="opls-GLN-OE1-236" charge="-0.5" />
   <Atom name="NE2" type="opls-GLN-NE2-237" charge="-0.76" />
   <Atom name="HE21" type="opls-GLN-HE21-240" charge="0.38" />
   <Atom name="HE22" type="opls-GLN-HE22-240" charge="0.38" />
   <Atom name="C" type="opls-GLN-C-271" charge="0.7" />
   <Atom name="O" type="opls-GLN-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-GLN-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE21" />
   <Bond atomName1="NE2" atomName2="HE22" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZGLN">
   <Atom name="N" type="opls-GLN-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-GLN-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-GLN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLN-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-GLN-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLN-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLN-CD-235" charge="0.5" />
   <Atom name="OE1" type="opls-GLN-OE1-236" charge="-0.5" />
   <Atom name="NE2" type="opls-GLN-NE2-237" charge="-0.76" />
   <Atom name="HE21" type="opls-GLN-HE21-240" charge="0.38" />
   <Atom name="HE22" type="opls-GLN-HE22-240" charge="0.38" />
   <Atom name="C" type="opls-GLN-C-271" charge="0.7" />
   <Atom name="H" type="opls-GLN-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-GLN-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-GLN-H3-290" charge="0.33" />
   <Atom name="O" type="opls-GLN-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-GLN-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE21" />
   <Bond atomName1="NE2" atomName2="HE22" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="GLU">
   <Atom name="N" type="opls-GLU-N-238" charge="-0.5" />
   <Atom name="H" type="opls-GLU-H-241" charge="0.3" />
   <Atom name="CA" type="opls-GLU-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-GLU-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLU-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLU-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLU-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLU-CG-274" charge="-0.22" />
   <Atom name="HG3" type="opls-GLU-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLU-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLU-CD-271" charge="0.7" />
   <Atom name="OE1" type="opls-GLU-OE1-272" charge="-0.8" />
   <Atom name="OE2" type="opls-GLU-OE2-272" charge="-0.8" />
   <Atom name="C" type="opls-GLU-C-235" charge="0.5" />
   <Atom name="O" type="opls-GLU-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="OE2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NGLU">
   <Atom name="N" type="opls-GLU-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-GLU-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-GLU-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLU-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLU-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLU-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLU-CG-274" charge="-0.22" />
   <Atom name="HG3" type="opls-GLU-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLU-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLU-CD-271" charge="0.7" />
   <Atom name="OE1" type="opls-GLU-OE1-272" charge="-0.8" />
   <Atom name="OE2" type="opls-GLU-OE2-272" charge="-0.8" />
   <Atom name="C" type="opls-GLU-C-235" charge="0.5" />
   <Atom name="O" type="opls-GLU-O-236" charge="-0.5" />
   <Atom name="H" type="opls-GLU-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-GLU-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-GLU-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="OE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CGLU">
   <Atom name="N" type="opls-GLU-N-238" charge="-0.5" />
   <Atom name="H" type="opls-GLU-H-241" charge="0.3" />
   <Atom name="CA" type="opls-GLU-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-GLU-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLU-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLU-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLU-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLU-CG-274" charge="-0.22" />
   <Atom name="HG3" type="opls-GLU-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLU-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLU-CD-271" charge="0.7" />
   <Atom name="OE1" type="opls-GLU-OE1-272" charge="-0.8" />
   <Atom name="OE2" type="opls-GLU-OE2-272" charge="-0.8" />
   <Atom name="C" type="opls-GLU-C-271" charge="0.7" />
   <Atom name="O" type="opls-GLU-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-GLU-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="OE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZGLU">
   <Atom name="N" type="opls-GLU-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-GLU-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-GLU-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLU-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLU-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLU-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLU-CG-274" charge="-0.22" />
   <Atom name="HG3" type="opls-GLU-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLU-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLU-CD-271" charge="0.7" />
   <Atom name="OE1" type="opls-GLU-OE1-272" charge="-0.8" />
   <Atom name="OE2" type="opls-GLU-OE2-272" charge="-0.8" />
   <Atom name="C" type="opls-GLU-C-271" charge="0.7" />
   <Atom name="H" type="opls-GLU-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-GLU-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-GLU-H3-290" charge="0.33" />
   <Atom name="O" type="opls-GLU-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-GLU-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="OE2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="GLY">
   <Atom name="N" type="opls-GLY-N-238" charge="-0.5" />
   <Atom name="H" type="opls-GLY-H-241" charge="0.3" />
   <Atom name="CA" type="opls-GLY-CA-223B" charge="0.08" />
   <Atom name="HA3" type="opls-GLY-HA1-140" charge="0.06" />
   <Atom name="HA2" type="opls-GLY-HA2-140" charge="0.06" />
   <Atom name="C" type="opls-GLY-C-235" charge="0.5" />
   <Atom name="O" type="opls-GLY-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA3" />
   <Bond atomName1="CA" atomName2="HA2" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NGLY">
   <Atom name="N" type="opls-GLY-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-GLY-CA-292B" charge="0.19" />
   <Atom name="HA3" type="opls-GLY-HA1-140" charge="0.06" />
   <Atom name="HA2" type="opls-GLY-HA2-140" charge="0.06" />
   <Atom name="C" type="opls-GLY-C-235" charge="0.5" />
   <Atom name="O" type="opls-GLY-O-236" charge="-0.5" />
   <Atom name="H" type="opls-GLY-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-GLY-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-GLY-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA3" />
   <Bond atomName1="CA" atomName2="HA2" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CGLY">
   <Atom name="N" type="opls-GLY-N-238" charge="-0.5" />
   <Atom name="H" type="opls-GLY-H-241" charge="0.3" />
   <Atom name="CA" type="opls-GLY-CA-284" charge="-0.02" />
   <Atom name="HA3" type="opls-GLY-HA1-140" charge="0.06" />
   <Atom name="HA2" type="opls-GLY-HA2-140" charge="0.06" />
   <Atom name="C" type="opls-GLY-C-271" charge="0.7" />
   <Atom name="O" type="opls-GLY-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-GLY-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA3" />
   <Bond atomName1="CA" atomName2="HA2" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZGLY">
   <Atom name="N" type="opls-GLY-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-GLY-CA-298" charge="0.09" />
   <Atom name="HA3" type="opls-GLY-HA1-140" charge="0.06" />
   <Atom name="HA2" type="opls-GLY-HA2-140" charge="0.06" />
   <Atom name="C" type="opls-GLY-C-271" charge="0.7" />
   <Atom name="H" type="opls-GLY-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-GLY-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-GLY-H3-290" charge="0.33" />
   <Atom name="O" type="opls-GLY-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-GLY-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA3" />
   <Bond atomName1="CA" atomName2="HA2" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="ILE">
   <Atom name="N" type="opls-ILE-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ILE-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ILE-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-ILE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ILE-CB-137" charge="-0.06" />
   <Atom name="HB" type="opls-ILE-HB-140" charge="0.06" />
   <Atom name="CG1" type="opls-ILE-CG1-136" charge="-0.12" />
   <Atom name="HG13" type="opls-ILE-HG11-140" charge="0.06" />
   <Atom name="HG12" type="opls-ILE-HG12-140" charge="0.06" />
   <Atom name="CG2" type="opls-ILE-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-ILE-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-ILE-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-ILE-HG23-140" charge="0.06" />
   <Atom name="CD1" type="opls-ILE-CD-135" charge="-0.18" />
   <Atom name="HD11" type="opls-ILE-HD1-140" charge="0.06" />
   <Atom name="HD12" type="opls-ILE-HD2-140" charge="0.06" />
   <Atom name="HD13" type="opls-ILE-HD3-140" charge="0.06" />
   <Atom name="C" type="opls-ILE-C-235" charge="0.5" />
   <Atom name="O" type="opls-ILE-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="CG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="CG1" atomName2="HG13" />
   <Bond atomName1="CG1" atomName2="HG12" />
   <Bond atomName1="CG1" atomName2="CD1" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="CD1" atomName2="HD11" />
   <Bond atomName1="CD1" atomName2="HD12" />
   <Bond atomName1="CD1" atomName2="HD13" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NILE">
   <Atom name="N" type="opls-ILE-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ILE-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-ILE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ILE-CB-137" charge="-0.06" />
   <Atom name="HB" type="opls-ILE-HB-140" charge="0.06" />
   <Atom name="CG1" type="opls-ILE-CG1-136" charge="-0.12" />
   <Atom name="HG13" type="opls-ILE-HG11-140" charge="0.06" />
   <Atom name="HG12" type="opls-ILE-HG12-140" charge="0.06" />
   <Atom name="CG2" type="opls-ILE-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-ILE-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-ILE-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-ILE-HG23-140" charge="0.06" />
   <Atom name="CD1" type="opls-ILE-CD-135" charge="-0.18" />
   <Atom name="HD11" type="opls-ILE-HD1-140" charge="0.06" />
   <Atom name="HD12" type="opls-ILE-HD2-140" charge="0.06" />
   <Atom name="HD13" type="opls-ILE-HD3-140" charge="0.06" />
   <Atom name="C" type="opls-ILE-C-235" charge="0.5" />
   <Atom name="O" type="opls-ILE-O-236" charge="-0.5" />
   <Atom name="H" type="opls-ILE-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ILE-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ILE-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="CG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="CG1" atomName2="HG13" />
   <Bond atomName1="CG1" atomName2="HG12" />
   <Bond atomName1="CG1" atomName2="CD1" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="CD1" atomName2="HD11" />
   <Bond atomName1="CD1" atomName2="HD12" />
   <Bond atomName1="CD1" atomName2="HD13" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CILE">
   <Atom name="N" type="opls-ILE-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ILE-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ILE-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-ILE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ILE-CB-137" charge="-0.06" />
   <Atom name="HB" type="opls-ILE-HB-140" charge="0.06" />
   <Atom name="CG1" type="opls-ILE-CG1-136" charge="-0.12" />
   <Atom name="HG13" type="opls-ILE-HG11-140" charge="0.06" />
   <Atom name="HG12" type="opls-ILE-HG12-140" charge="0.06" />
   <Atom name="CG2" type="opls-ILE-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-ILE-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-ILE-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-ILE-HG23-140" charge="0.06" />
   <Atom name="CD1" type="opls-ILE-CD-135" charge="-0.18" />
   <Atom name="HD11" type="opls-ILE-HD1-140" charge="0.06" />
   <Atom name="HD12" type="opls-ILE-HD2-140" charge="0.06" />
   <Atom name="HD13" type="opls-ILE-HD3-140" charge="0.06" />
   <Atom name="C" type="opls-ILE-C-271" charge="0.7" />
   <Atom name="O" type="opls-ILE-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ILE-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="CG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="CG1" atomName2="HG13" />
   <Bond atomName1="CG1" atomName2="HG12" />
   <Bond atomName1="CG1" atomName2="CD1" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="CD1" atomName2="HD11" />
   <Bond atomName1="CD1" atomName2="HD12" />
   <Bond atomName1="CD1" atomName2="HD13" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZILE">
   <Atom name="N" type="opls-ILE-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ILE-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-ILE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ILE-CB-137" charge="-0.06" />
   <Atom name="HB" type="opls-ILE-HB-140" charge="0.06" />
   <Atom name="CG1" type="opls-ILE-CG1-136" charge="-0.12" />
   <Atom name="HG13" type="opls-ILE-HG11-140" charge="0.06" />
   <Atom name="HG12" type="opls-ILE-HG12-140" charge="0.06" />
   <Atom name="CG2" type="opls-ILE-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-ILE-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-ILE-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-ILE-HG23-140" charge="0.06" />
   <Atom name="CD1" type="opls-ILE-CD-135" charge="-0.18" />
   <Atom name="HD11" type="opls-ILE-HD1-140" charge="0.06" />
   <Atom name="HD12" type="opls-ILE-HD2-140" charge="0.06" />
   <Atom name="HD13" type="opls-ILE-HD3-140" charge="0.06" />
   <Atom name="C" type="opls-ILE-C-271" charge="0.7" />
   <Atom name="H" type="opls-ILE-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ILE-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ILE-H3-290" charge="0.33" />
   <Atom name="O" type="opls-ILE-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ILE-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="CG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="CG1" atomName2="HG13" />
   <Bond atomName1="CG1" atomName2="HG12" />
   <Bond atomName1="CG1" atomName2="CD1" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="CD1" atomName2="HD11" />
   <Bond atomName1="CD1" atomName2="HD12" />
   <Bond atomName1="CD1" atomName2="HD13" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="LEU">
   <Atom name="N" type="opls-LEU-N-238" charge="-0.5" />
   <Atom name="H" type="opls-LEU-H-241" charge="0.3" />
   <Atom name="CA" type="opls-LEU-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-LEU-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LEU-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LEU-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LEU-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LEU-CG-137" charge="-0.06" />
   <Atom name="HG" type="opls-LEU-HG-140" charge="0.06" />
   <Atom name="CD1" type="opls-LEU-CD1-135" charge="-0.18" />
   <Atom name="HD11" type="opls-LEU-HD11-140" charge="0.06" />
   <Atom name="HD12" type="opls-LEU-HD12-140" charge="0.06" />
   <Atom name="HD13" type="opls-LEU-HD13-140" charge="0.06" />
   <Atom name="CD2" type="opls-LEU-CD2-135" charge="-0.18" />
   <Atom name="HD21" type="opls-LEU-HD21-140" charge="0.06" />
   <Atom name="HD22" type="opls-LEU-HD22-140" charge="0.06" />
   <Atom name="HD23" type="opls-LEU-HD23-140" charge="0.06" />
   <Atom name="C" type="opls-LEU-C-235" charge="0.5" />
   <Atom name="O" type="opls-LEU-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD11" />
   <Bond atomName1="CD1" atomName2="HD12" />
   <Bond atomName1="CD1" atomName2="HD13" />
   <Bond atomName1="CD2" atomName2="HD21" />
   <Bond atomName1="CD2" atomName2="HD22" />
   <Bond atomName1="CD2" atomName2="HD23" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NLEU">
   <Atom name="N" type="opls-LEU-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-LEU-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-LEU-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LEU-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LEU-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LEU-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LEU-CG-137" charge="-0.06" />
   <Atom name="HG" type="opls-LEU-HG-140" charge="0.06" />
   <Atom name="CD1" type="opls-LEU-CD1-135" charge="-0.18" />
   <Atom name="HD11" type="opls-LEU-HD11-140" charge="0.06" />
   <Atom name="HD12" type="opls-LEU-HD12-140" charge="0.06" />
   <Atom name="HD13" type="opls-LEU-HD13-140" charge="0.06" />
   <Atom name="CD2" type="opls-LEU-CD2-135" charge="-0.18" />
   <Atom name="HD21" type="opls-LEU-HD21-140" charge="0.06" />
   <Atom name="HD22" type="opls-LEU-HD22-140" charge="0.06" />
   <Atom name="HD23" type="opls-LEU-HD23-140" charge="0.06" />
   <Atom name="C" type="opls-LEU-C-235" charge="0.5" />
   <Atom name="O" type="opls-LEU-O-236" charge="-0.5" />
   <Atom name="H" type="opls-LEU-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-LEU-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-LEU-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD11" />
   <Bond atomName1="CD1" atomName2="HD12" />
   <Bond atomName1="CD1" atomName2="HD13" />
   <Bond atomName1="CD2" atomName2="HD21" />
   <Bond atomName1="CD2" atomName2="HD22" />
   <Bond atomName1="CD2" atomName2="HD23" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CLEU">
   <Atom name="N" type="opls-LEU-N-238" charge="-0.5" />
   <Atom name="H" type="opls-LEU-H-241" charge="0.3" />
   <Atom name="CA" type="opls-LEU-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-LEU-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LEU-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LEU-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LEU-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LEU-CG-137" charge="-0.06" />
   <Atom name="HG" type="opls-LEU-HG-140" charge="0.06" />
   <Atom name="CD1" type="opls-LEU-CD1-135" charge="-0.18" />
   <Atom name="HD11" type="opls-LEU-HD11-140" charge="0.06" />
   <Atom name="HD12" type="opls-LEU-HD12-140" charge="0.06" />
   <Atom name="HD13" type="opls-LEU-HD13-140" charge="0.06" />
   <Atom name="CD2" type="opls-LEU-CD2-135" charge="-0.18" />
   <Atom name="HD21" type="opls-LEU-HD21-140" charge="0.06" />
   <Atom name="HD22" type="opls-LEU-HD22-140" charge="0.06" />
   <Atom name="HD23" type="opls-LEU-HD23-140" charge="0.06" />
   <Atom name="C" type="opls-LEU-C-271" charge="0.7" />
   <Atom name="O" type="opls-LEU-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-LEU-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD11" />
   <Bond atomName1="CD1" atomName2="HD12" />
   <Bond atomName1="CD1" atomName2="HD13" />
   <Bond atomName1="CD2" atomName2="HD21" />
   <Bond atomName1="CD2" atomName2="HD22" />
   <Bond atomName1="CD2" atomName2="HD23" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZLEU">
   <Atom name="N" type="opls-LEU-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-LEU-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-LEU-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LEU-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LEU-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LEU-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LEU-CG-137" charge="-0.06" />
   <Atom name="HG" type="opls-LEU-HG-140" charge="0.06" />
   <Atom name="CD1" type="opls-LEU-CD1-135" charge="-0.18" />
   <Atom name="HD11" type="opls-LEU-HD11-140" charge="0.06" />
   <Atom name="HD12" type="opls-LEU-HD12-140" charge="0.06" />
   <Atom name="HD13" type="opls-LEU-HD13-140" charge="0.06" />
   <Atom name="CD2" type="opls-LEU-CD2-135" charge="-0.18" />
   <Atom name="HD21" type="opls-LEU-HD21-140" charge="0.06" />
   <Atom name="HD22" type="opls-LEU-HD22-140" charge="0.06" />
   <Atom name="HD23" type="opls-LEU-HD23-140" charge="0.06" />
   <Atom name="C" type="opls-LEU-C-271" charge="0.7" />
   <Atom name="H" type="opls-LEU-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-LEU-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-LEU-H3-290" charge="0.33" />
   <Atom name="O" type="opls-LEU-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-LEU-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD11" />
   <Bond atomName1="CD1" atomName2="HD12" />
   <Bond atomName1="CD1" atomName2="HD13" />
   <Bond atomName1="CD2" atomName2="HD21" />
   <Bond atomName1="CD2" atomName2="HD22" />
   <Bond atomName1="CD2" atomName2="HD23" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="MET">
   <Atom name="N" type="opls-MET-N-238" charge="-0.5" />
   <Atom name="H" type="opls-MET-H-241" charge="0.3" />
   <Atom name="CA" type="opls-MET-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-MET-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-MET-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-MET-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-MET-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-MET-CG-210" charge="0.048" />
   <Atom name="HG3" type="opls-MET-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-MET-HG2-140" charge="0.06" />
   <Atom name="SD" type="opls-MET-SD-202" charge="-0.335" />
   <Atom name="CE" type="opls-MET-CE-209" charge="-0.013" />
   <Atom name="HE1" type="opls-MET-HE1-140" charge="0.06" />
   <Atom name="HE2" type="opls-MET-HE2-140" charge="0.06" />
   <Atom name="HE3" type="opls-MET-HE3-140" charge="0.06" />
   <Atom name="C" type="opls-MET-C-235" charge="0.5" />
   <Atom name="O" type="opls-MET-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="SD" />
   <Bond atomName1="SD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE1" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NMET">
   <Atom name="N" type="opls-MET-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-MET-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-MET-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-MET-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-MET-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-MET-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-MET-CG-210" charge="0.048" />
   <Atom name="HG3" type="opls-MET-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-MET-HG2-140" charge="0.06" />
   <Atom name="SD" type="opls-MET-SD-202" charge="-0.335" />
   <Atom name="CE" type="opls-MET-CE-209" charge="-0.013" />
   <Atom name="HE1" type="opls-MET-HE1-140" charge="0.06" />
   <Atom name="HE2" type="opls-MET-HE2-140" charge="0.06" />
   <Atom name="HE3" type="opls-MET-HE3-140" charge="0.06" />
   <Atom name="C" type="opls-MET-C-235" charge="0.5" />
   <Atom name="O" type="opls-MET-O-236" charge="-0.5" />
   <Atom name="H" type="opls-MET-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-MET-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-MET-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="SD" />
   <Bond atomName1="SD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE1" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CMET">
   <Atom name="N" type="opls-MET-N-238" charge="-0.5" />
   <Atom name="H" type="opls-MET-H-241" charge="0.3" />
   <Atom name="CA" type="opls-MET-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-MET-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-MET-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-MET-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-MET-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-MET-CG-210" charge="0.048" />
   <Atom name="HG3" type="opls-MET-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-MET-HG2-140" charge="0.06" />
   <Atom name="SD" type="opls-MET-SD-202" charge="-0.335" />
   <Atom name="CE" type="opls-MET-CE-209" charge="-0.013" />
   <Atom name="HE1" type="opls-MET-HE1-140" charge="0.06" />
   <Atom name="HE2" type="opls-MET-HE2-140" charge="0.06" />
   <Atom name="HE3" type="opls-MET-HE3-140" charge="0.06" />
   <Atom name="C" type="opls-MET-C-271" charge="0.7" />
   <Atom name="O" type="opls-MET-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-MET-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="SD" />
   <Bond atomName1="SD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE1" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZMET">
   <Atom name="N" type="opls-MET-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-MET-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-MET-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-MET-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-MET-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-MET-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-MET-CG-210" charge="0.048" />
   <Atom name="HG3" type="opls-MET-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-MET-HG2-140" charge="0.06" />
   <Atom name="SD" type="opls-MET-SD-202" charge="-0.335" />
   <Atom name="CE" type="opls-MET-CE-209" charge="-0.013" />
   <Atom name="HE1" type="opls-MET-HE1-140" charge="0.06" />
   <Atom name="HE2" type="opls-MET-HE2-140" charge="0.06" />
   <Atom name="HE3" type="opls-MET-HE3-140" charge="0.06" />
   <Atom name="C" type="opls-MET-C-271" charge="0.7" />
   <Atom name="H" type="opls-MET-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-MET-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-MET-H3-290" charge="0.33" />
   <Atom name="O" type="opls-MET-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-MET-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="SD" />
   <Bond atomName1="SD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE1" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="PHE">
   <Atom name="N" type="opls-PHE-N-238" charge="-0.5" />
   <Atom name="H" type="opls-PHE-H-241" charge="0.3" />
   <Atom name="CA" type="opls-PHE-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-PHE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-PHE-CB-149" charge="-0.005" />
   <Atom name="HB3" type="opls-PHE-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-PHE-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-PHE-CG-145" charge="-0.115" />
   <Atom name="CD1" type="opls-PHE-CD1-145" charge="-0.115" />
   <Atom name="HD1" type="opls-PHE-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-PHE-CD2-145" charge="-0.115" />
   <Atom name="HD2" type="opls-PHE-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-PHE-CE1-145" charge="-0.115" />
   <Atom name="HE1" type="opls-PHE-HE1-146" charge="0.115" />
   <Atom name="CE2" type="opls-PHE-CE2-145" charge="-0.115" />
   <Atom name="HE2" type="opls-PHE-HE2-146" charge="0.115" />
   <Atom name="CZ" type="opls-PHE-CZ-145" charge="-0.115" />
   <Atom name="HZ" type="opls-PHE-HZ-146" charge="0.115" />
   <Atom name="C" type="opls-PHE-C-235" charge="0.5" />
   <Atom name="O" type="opls-PHE-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="CZ" />
   <Bond atomName1="CE2" atomName2="HE2" />
   <Bond atomName1="CE2" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="HZ" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NPHE">
   <Atom name="N" type="opls-PHE-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-PHE-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-PHE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-PHE-CB-149" charge="-0.005" />
   <Atom name="HB3" type="opls-PHE-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-PHE-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-PHE-CG-145" charge="-0.115" />
   <Atom name="CD1" type="opls-PHE-CD1-145" charge="-0.115" />
   <Atom name="HD1" type="opls-PHE-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-PHE-CD2-145" charge="-0.115" />
   <Atom name="HD2" type="opls-PHE-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-PHE-CE1-145" charge="-0.115" />
   <Atom name="HE1" type="opls-PHE-HE1-146" charge="0.115" />
   <Atom name="CE2" type="opls-PHE-CE2-145" charge="-0.115" />
   <Atom name="HE2" type="opls-PHE-HE2-146" charge="0.115" />
   <Atom name="CZ" type="opls-PHE-CZ-145" charge="-0.115" />
   <Atom name="HZ" type="opls-PHE-HZ-146" charge="0.115" />
   <Atom name="C" type="opls-PHE-C-235" charge="0.5" />
   <Atom name="O" type="opls-PHE-O-236" charge="-0.5" />
   <Atom name="H" type="opls-PHE-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-PHE-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-PHE-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="CZ" />
   <Bond atomName1="CE2" atomName2="HE2" />
   <Bond atomName1="CE2" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="HZ" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CPHE">
   <Atom name="N" type="opls-PHE-N-238" charge="-0.5" />
   <Atom name="H" type="opls-PHE-H-241" charge="0.3" />
   <Atom name="CA" type="opls-PHE-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-PHE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-PHE-CB-149" charge="-0.005" />
   <Atom name="HB3" type="opls-PHE-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-PHE-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-PHE-CG-145" charge="-0.115" />
   <Atom name="CD1" type="opls-PHE-CD1-145" charge="-0.115" />
   <Atom name="HD1" type="opls-PHE-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-PHE-CD2-145" charge="-0.115" />
   <Atom name="HD2" type="opls-PHE-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-PHE-CE1-145" charge="-0.115" />
   <Atom name="HE1" type="opls-PHE-HE1-146" charge="0.115" />
   <Atom name="CE2" type="opls-PHE-CE2-145" charge="-0.115" />
   <Atom name="HE2" type="opls-PHE-HE2-146" charge="0.115" />
   <Atom name="CZ" type="opls-PHE-CZ-145" charge="-0.115" />
   <Atom name="HZ" type="opls-PHE-HZ-146" charge="0.115" />
   <Atom name="C" type="opls-PHE-C-271" charge="0.7" />
   <Atom name="O" type="opls-PHE-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-PHE-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="CZ" />
   <Bond atomName1="CE2" atomName2="HE2" />
   <Bond atomName1="CE2" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="HZ" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZPHE">
   <Atom name="N" type="opls-PHE-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-PHE-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-PHE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-PHE-CB-149" charge="-0.005" />
   <Atom name="HB3" type="opls-PHE-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-PHE-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-PHE-CG-145" charge="-0.115" />
   <Atom name="CD1" type="opls-PHE-CD1-145" charge="-0.115" />
   <Atom name="HD1" type="opls-PHE-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-PHE-CD2-145" charge="-0.115" />
   <Atom name="HD2" type="opls-PHE-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-PHE-CE1-145" charge="-0.115" />
   <Atom name="HE1" type="opls-PHE-HE1-146" charge="0.115" />
   <Atom name="CE2" type="opls-PHE-CE2-145" charge="-0.115" />
   <Atom name="HE2" type="opls-PHE-HE2-146" charge="0.115" />
   <Atom name="CZ" type="opls-PHE-CZ-145" charge="-0.115" />
   <Atom name="HZ" type="opls-PHE-HZ-146" charge="0.115" />
   <Atom name="C" type="opls-PHE-C-271" charge="0.7" />
   <Atom name="H" type="opls-PHE-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-PHE-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-PHE-H3-290" charge="0.33" />
   <Atom name="O" type="opls-PHE-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-PHE-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="CZ" />
   <Bond atomName1="CE2" atomName2="HE2" />
   <Bond atomName1="CE2" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="HZ" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="PRO">
   <Atom name="N" type="opls-PRO-N-239" charge="-0.14" />
   <Atom name="CA" type="opls-PRO-CA-246" charge="0.01" />
   <Atom name="HA" type="opls-PRO-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-PRO-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-PRO-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-PRO-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-PRO-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-PRO-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-PRO-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-PRO-CD-245" charge="-0.05" />
   <Atom name="HD3" type="opls-PRO-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-PRO-HD2-140" charge="0.06" />
   <Atom name="C" type="opls-PRO-C-235" charge="0.5" />
   <Atom name="O" type="opls-PRO-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="N" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NPRO">
   <Atom name="N" type="opls-PRO-N-309" charge="-0.2" />
   <Atom name="CA" type="opls-PRO-CA-246" charge="0.23" />
   <Atom name="HA" type="opls-PRO-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-PRO-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-PRO-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-PRO-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-PRO-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-PRO-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-PRO-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-PRO-CD-296" charge="0.17" />
   <Atom name="HD3" type="opls-PRO-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-PRO-HD2-140" charge="0.06" />
   <Atom name="C" type="opls-PRO-C-235" charge="0.5" />
   <Atom name="O" type="opls-PRO-O-236" charge="-0.5" />
   <Atom name="H" type="opls-PRO-H1-310" charge="0.31" />
   <Atom name="H2" type="opls-PRO-H2-310" charge="0.31" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="N" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CPRO">
   <Atom name="N" type="opls-PRO-N-239" charge="-0.14" />
   <Atom name="CA" type="opls-PRO-CA-285" charge="-0.09" />
   <Atom name="HA" type="opls-PRO-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-PRO-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-PRO-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-PRO-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-PRO-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-PRO-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-PRO-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-PRO-CD-245" charge="-0.05" />
   <Atom name="HD3" type="opls-PRO-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-PRO-HD2-140" charge="0.06" />
   <Atom name="C" type="opls-PRO-C-271" charge="0.7" />
   <Atom name="O" type="opls-PRO-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-PRO-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="N" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="SER">
   <Atom name="N" type="opls-SER-N-238" charge="-0.5" />
   <Atom name="H" type="opls-SER-H-241" charge="0.3" />
   <Atom name="CA" type="opls-SER-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-SER-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-SER-CB-157" charge="0.145" />
   <Atom name="HB3" type="opls-SER-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-SER-HB2-140" charge="0.06" />
   <Atom name="OG" type="opls-SER-OG-154" charge="-0.683" />
   <Atom name="HG" type="opls-SER-HG-155" charge="0.418" />
   <Atom name="C" type="opls-SER-C-235" charge="0.5" />
   <Atom name="O" type="opls-SER-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="OG" />
   <Bond atomName1="OG" atomName2="HG" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NSER">
   <Atom name="N" type="opls-SER-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-SER-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-SER-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-SER-CB-157" charge="0.145" />
   <Atom name="HB3" type="opls-SER-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-SER-HB2-140" charge="0.06" />
   <Atom name="OG" type="opls-SER-OG-154" charge="-0.683" />
   <Atom name="HG" type="opls-SER-HG-155" charge="0.418" />
   <Atom name="C" type="opls-SER-C-235" charge="0.5" />
   <Atom name="O" type="opls-SER-O-236" charge="-0.5" />
   <Atom name="H" type="opls-SER-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-SER-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-SER-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="OG" />
   <Bond atomName1="OG" atomName2="HG" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CSER">
   <Atom name="N" type="opls-SER-N-238" charge="-0.5" />
   <Atom name="H" type="opls-SER-H-241" charge="0.3" />
   <Atom name="CA" type="opls-SER-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-SER-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-SER-CB-157" charge="0.145" />
   <Atom name="HB3" type="opls-SER-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-SER-HB2-140" charge="0.06" />
   <Atom name="OG" type="opls-SER-OG-154" charge="-0.683" />
   <Atom name="HG" type="opls-SER-HG-155" charge="0.418" />
   <Atom name="C" type="opls-SER-C-271" charge="0.7" />
   <Atom name="O" type="opls-SER-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-SER-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="OG" />
   <Bond atomName1="OG" atomName2="HG" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZSER">
   <Atom name="N" type="opls-SER-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-SER-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-SER-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-SER-CB-157" charge="0.145" />
   <Atom name="HB3" type="opls-SER-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-SER-HB2-140" charge="0.06" />
   <Atom name="OG" type="opls-SER-OG-154" charge="-0.683" />
   <Atom name="HG" type="opls-SER-HG-155" charge="0.418" />
   <Atom name="C" type="opls-SER-C-271" charge="0.7" />
   <Atom name="H" type="opls-SER-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-SER-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-SER-H3-290" charge="0.33" />
   <Atom name="O" type="opls-SER-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-SER-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="OG" />
   <Bond atomName1="OG" atomName2="HG" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="THR">
   <Atom name="N" type="opls-THR-N-238" charge="-0.5" />
   <Atom name="H" type="opls-THR-H-241" charge="0.3" />
   <Atom name="CA" type="opls-THR-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-THR-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-THR-CB-158" charge="0.205" />
   <Atom name="HB" type="opls-THR-HB-140" charge="0.06" />
   <Atom name="OG1" type="opls-THR-OG1-154" charge="-0.683" />
   <Atom name="HG1" type="opls-THR-HG1-155" charge="0.418" />
   <Atom name="CG2" type="opls-THR-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-THR-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-THR-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-THR-HG23-140" charge="0.06" />
   <Atom name="C" type="opls-THR-C-235" charge="0.5" />
   <Atom name="O" type="opls-THR-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="OG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="OG1" atomName2="HG1" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NTHR">
   <Atom name="N" type="opls-THR-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-THR-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-THR-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-THR-CB-158" charge="0.205" />
   <Atom name="HB" type="opls-THR-HB-140" charge="0.06" />
   <Atom name="OG1" type="opls-THR-OG1-154" charge="-0.683" />
   <Atom name="HG1" type="opls-THR-HG1-155" charge="0.418" />
   <Atom name="CG2" type="opls-THR-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-THR-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-THR-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-THR-HG23-140" charge="0.06" />
   <Atom name="C" type="opls-THR-C-235" charge="0.5" />
   <Atom name="O" type="opls-THR-O-236" charge="-0.5" />
   <Atom name="H" type="opls-THR-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-THR-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-THR-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="OG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="OG1" atomName2="HG1" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CTHR">
   <Atom name="N" type="opls-THR-N-238" charge="-0.5" />
   <Atom name="H" type="opls-THR-H-241" charge="0.3" />
   <Atom name="CA" type="opls-THR-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-THR-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-THR-CB-158" charge="0.205" />
   <Atom name="HB" type="opls-THR-HB-140" charge="0.06" />
   <Atom name="OG1" type="opls-THR-OG1-154" charge="-0.683" />
   <Atom name="HG1" type="opls-THR-HG1-155" charge="0.418" />
   <Atom name="CG2" type="opls-THR-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-THR-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-THR-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-THR-HG23-140" charge="0.06" />
   <Atom name="C" type="opls-THR-C-271" charge="0.7" />
   <Atom name="O" type="opls-THR-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-THR-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="OG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="OG1" atomName2="HG1" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZTHR">
   <Atom name="N" type="opls-THR-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-THR-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-THR-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-THR-CB-158" charge="0.205" />
   <Atom name="HB" type="opls-THR-HB-140" charge="0.06" />
   <Atom name="OG1" type="opls-THR-OG1-154" charge="-0.683" />
   <Atom name="HG1" type="opls-THR-HG1-155" charge="0.418" />
   <Atom name="CG2" type="opls-THR-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-THR-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-THR-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-THR-HG23-140" charge="0.06" />
   <Atom name="C" type="opls-THR-C-271" charge="0.7" />
   <Atom name="H" type="opls-THR-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-THR-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-THR-H3-290" charge="0.33" />
   <Atom name="O" type="opls-THR-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-THR-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="OG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="OG1" atomName2="HG1" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="TRP">
   <Atom name="N" type="opls-TRP-N-238" charge="-0.5" />
   <Atom name="H" type="opls-TRP-H-241" charge="0.3" />
   <Atom name="CA" type="opls-TRP-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-TRP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-TRP-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-TRP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-TRP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-TRP-CG-500" charge="0.075" />
   <Atom name="CD1" type="opls-TRP-CD1-514" charge="-0.115" />
   <Atom name="HD1" type="opls-TRP-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-TRP-CD2-501" charge="-0.055" />
   <Atom name="NE1" type="opls-TRP-NE1-503" charge="-0.57" />
   <Atom name="HE1" type="opls-TRP-HE1-504" charge="0.42" />
   <Atom name="CE2" type="opls-TRP-CE2-502" charge="0.13" />
   <Atom name="CE3" type="opls-TRP-CE3-145" charge="-0.115" />
   <Atom name="HE3" type="opls-TRP-HE3-146" charge="0.115" />
   <Atom name="CZ2" type="opls-TRP-CZ2-145" charge="-0.115" />
   <Atom name="HZ2" type="opls-TRP-HZ2-146" charge="0.115" />
   <Atom name="CZ3" type="opls-TRP-CZ3-145" charge="-0.115" />
   <Atom name="HZ3" type="opls-TRP-HZ3-146" charge="0.115" />
   <Atom name="CH2" type="opls-TRP-CH2-145" charge="-0.115" />
   <Atom name="HH2" type="opls-TRP-HH2-146" charge="0.115" />
   <Atom name="C" type="opls-TRP-C-235" charge="0.5" />
   <Atom name="O" type="opls-TRP-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="NE1" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CD2" atomName2="CE3" />
   <Bond atomName1="NE1" atomName2="HE1" />
   <Bond atomName1="NE1" atomName2="CE2" />
   <Bond atomName1="CE2" atomName2="CZ2" />
   <Bond atomName1="CE3" atomName2="HE3" />
   <Bond atomName1="CE3" atomName2="CZ3" />
   <Bond atomName1="CZ2" atomName2="HZ2" />
   <Bond atomName1="CZ2" atomName2="CH2" />
   <Bond atomName1="CZ3" atomName2="HZ3" />
   <Bond atomName1="CZ3" atomName2="CH2" />
   <Bond atomName1="CH2" atomName2="HH2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NTRP">
   <Atom name="N" type="opls-TRP-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-TRP-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-TRP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-TRP-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-TRP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-TRP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-TRP-CG-500" charge="0.075" />
   <Atom name="CD1" type="opls-TRP-CD1-514" charge="-0.115" />
   <Atom name="HD1" type="opls-TRP-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-TRP-CD2-501" charge="-0.055" />
   <Atom name="NE1" type="opls-TRP-NE1-503" charge="-0.57" />
   <Atom name="HE1" type="opls-TRP-HE1-504" charge="0.42" />
   <Atom name="CE2" type="opls-TRP-CE2-502" charge="0.13" />
   <Atom name="CE3" type="opls-TRP-CE3-145" charge="-0.115" />
   <Atom name="HE3" type="opls-TRP-HE3-146" charge="0.115" />
   <Atom name="CZ2" type="opls-TRP-CZ2-145" charge="-0.115" />
   <Atom name="HZ2" type="opls-TRP-HZ2-146" charge="0.115" />
   <Atom name="CZ3" type="opls-TRP-CZ3-145" charge="-0.115" />
   <Atom name="HZ3" type="opls-TRP-HZ3-146" charge="0.115" />
   <Atom name="CH2" type="opls-TRP-CH2-145" charge="-0.115" />
   <Atom name="HH2" type="opls-TRP-HH2-146" charge="0.115" />
   <Atom name="C" type="opls-TRP-C-235" charge="0.5" />
   <Atom name="O" type="opls-TRP-O-236" charge="-0.5" />
   <Atom name="H" type="opls-TRP-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-TRP-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-TRP-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="NE1" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CD2" atomName2="CE3" />
   <Bond atomName1="NE1" atomName2="HE1" />
   <Bond atomName1="NE1" atomName2="CE2" />
   <Bond atomName1="CE2" atomName2="CZ2" />
   <Bond atomName1="CE3" atomName2="HE3" />
   <Bond atomName1="CE3" atomName2="CZ3" />
   <Bond atomName1="CZ2" atomName2="HZ2" />
   <Bond atomName1="CZ2" atomName2="CH2" />
   <Bond atomName1="CZ3" atomName2="HZ3" />
   <Bond atomName1="CZ3" atomName2="CH2" />
   <Bond atomName1="CH2" atomName2="HH2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CTRP">
   <Atom name="N" type="opls-TRP-N-238" charge="-0.5" />
   <Atom name="H" type="opls-TRP-H-241" charge="0.3" />
   <Atom name="CA" type="opls-TRP-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-TRP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-TRP-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-TRP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-TRP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-TRP-CG-500" charge="0.075" />
   <Atom name="CD1" type="opls-TRP-CD1-514" charge="-0.115" />
   <Atom name="HD1" type="opls-TRP-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-TRP-CD2-501" charge="-0.055" />
   <Atom name="NE1" type="opls-TRP-NE1-503" charge="-0.57" />
   <Atom name="HE1" type="opls-TRP-HE1-504" charge="0.42" />
   <Atom name="CE2" type="opls-TRP-CE2-502" charge="0.13" />
   <Atom name="CE3" type="opls-TRP-CE3-145" charge="-0.115" />
   <Atom name="HE3" type="opls-TRP-HE3-146" charge="0.115" />
   <Atom name="CZ2" type="opls-TRP-CZ2-145" charge="-0.115" />
   <Atom name="HZ2" type="opls-TRP-HZ2-146" charge="0.115" />
   <Atom name="CZ3" type="opls-TRP-CZ3-145" charge="-0.115" />
   <Atom name="HZ3" type="opls-TRP-HZ3-146" charge="0.115" />
   <Atom name="CH2" type="opls-TRP-CH2-145" charge="-0.115" />
   <Atom name="HH2" type="opls-TRP-HH2-146" charge="0.115" />
   <Atom name="C" type="opls-TRP-C-271" charge="0.7" />
   <Atom name="O" type="opls-TRP-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-TRP-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="NE1" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CD2" atomName2="CE3" />
   <Bond atomName1="NE1" atomName2="HE1" />
   <Bond atomName1="NE1" atomName2="CE2" />
   <Bond atomName1="CE2" atomName2="CZ2" />
   <Bond atomName1="CE3" atomName2="HE3" />
   <Bond atomName1="CE3" atomName2="CZ3" />
   <Bond atomName1="CZ2" atomName2="HZ2" />
   <Bond atomName1="CZ2" atomName2="CH2" />
   <Bond atomName1="CZ3" atomName2="HZ3" />
   <Bond atomName1="CZ3" atomName2="CH2" />
   <Bond atomName1="CH2" atomName2="HH2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZTRP">
   <Atom name="N" type="opls-TRP-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-TRP-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-TRP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-TRP-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-TRP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-TRP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-TRP-CG-500" charge="0.075" />
   <Atom name="CD1" type="opls-TRP-CD1-514" charge="-0.115" />
   <Atom name="HD1" type="opls-TRP-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-TRP-CD2-501" charge="-0.055" />
   <Atom name="NE1" type="opls-TRP-NE1-503" charge="-0.57" />
   <Atom name="HE1" type="opls-TRP-HE1-504" charge="0.42" />
   <Atom name="CE2" type="opls-TRP-CE2-502" charge="0.13" />
   <Atom name="CE3" type="opls-TRP-CE3-145" charge="-0.115" />
   <Atom name="HE3" type="opls-TRP-HE3-146" charge="0.115" />
   <Atom name="CZ2" type="opls-TRP-CZ2-145" charge="-0.115" />
   <Atom name="HZ2" type="opls-TRP-HZ2-146" charge="0.115" />
   <Atom name="CZ3" type="opls-TRP-CZ3-145" charge="-0.115" />
   <Atom name="HZ3" type="opls-TRP-HZ3-146" charge="0.115" />
   <Atom name="CH2" type="opls-TRP-CH2-145" charge="-0.115" />
   <Atom name="HH2" type="opls-TRP-HH2-146" charge="0.115" />
   <Atom name="C" type="opls-TRP-C-271" charge="0.7" />
   <Atom name="H" type="opls-TRP-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-TRP-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-TRP-H3-290" charge="0.33" />
   <Atom name="O" type="opls-TRP-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-TRP-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="NE1" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CD2" atomName2="CE3" />
   <Bond atomName1="NE1" atomName2="HE1" />
   <Bond atomName1="NE1" atomName2="CE2" />
   <Bond atomName1="CE2" atomName2="CZ2" />
   <Bond atomName1="CE3" atomName2="HE3" />
   <Bond atomName1="CE3" atomName2="CZ3" />
   <Bond atomName1="CZ2" atomName2="HZ2" />
   <Bond atomName1="CZ2" atomName2="CH2" />
   <Bond atomName1="CZ3" atomName2="HZ3" />
   <Bond atomName1="CZ3" atomName2="CH2" />
   <Bond atomName1="CH2" atomName2="HH2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="TYR">
   <Atom name="N" type="opls-TYR-N-238" charge="-0.5" />
   <Atom name="H" type="opls-TYR-H-241" charge="0.3" />
   <Atom name="CA" type="opls-TYR-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-TYR-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-TYR-CB-149" charge="-0.005" />
   <Atom name="HB3" type="opls-TYR-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-TYR-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-TYR-CG-145" charge="-0.115" />
   <Atom name="CD1" type="opls-TYR-CD1-145" charge="-0.115" />
   <Atom name="HD1" type="opls-TYR-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-TYR-CD2-145" charge="-0.115" />
   <Atom name="HD2" type="opls-TYR-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-TYR-CE1-145" charge="-0.115" />
   <Atom name="HE1" type="opls-TYR-HE1-146" charge="0.115" />
   <Atom name="CE2" type="opls-TYR-CE2-145" charge="-0.115" />
   <Atom name="HE2" type="opls-TYR-HE2-146" charge="0.115" />
   <Atom name="CZ" type="opls-TYR-CZ-166" charge="0.15" />
   <Atom name="OH" type="opls-TYR-OH-167" charge="-0.585" />
   <Atom name="HH" type="opls-TYR-HH-168" charge="0.435" />
   <Atom name="C" type="opls-TYR-C-235" charge="0.5" />
   <Atom name="O" type="opls-TYR-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="CZ" />
   <Bond atomName1="CE2" atomName2="HE2" />
   <Bond atomName1="CE2" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="OH" />
   <Bond atomName1="OH" atomName2="HH" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NTYR">
   <Atom name="N" type="opls-TYR-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-TYR-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-TYR-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-TYR-CB-149" charge="-0.005" />
   <Atom name="HB3" type="opls-TYR-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-TYR-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-TYR-CG-145" charge="-0.115" />
   <Atom name="CD1" type="opls-TYR-CD1-145" charge="-0.115" />
   <Atom name="HD1" type="opls-TYR-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-TYR-CD2-145" charge="-0.115" />
   <Atom name="HD2" type="opls-TYR-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-TYR-CE1-145" charge="-0.115" />
   <Atom name="HE1" type="opls-TYR-HE1-146" charge="0.115" />
   <Atom name="CE2" type="opls-TYR-CE2-145" charge="-0.115" />
   <Atom name="HE2" type="opls-TYR-HE2-146" charge="0.115" />
   <Atom name="CZ" type="opls-TYR-CZ-166" charge="0.15" />
   <Atom name="OH" type="opls-TYR-OH-167" charge="-0.585" />
   <Atom name="HH" type="opls-TYR-HH-168" charge="0.435" />
   <Atom name="C" type="opls-TYR-C-235" charge="0.5" />
   <Atom name="O" type="opls-TYR-O-236" charge="-0.5" />
   <Atom name="H" type="opls-TYR-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-TYR-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-TYR-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="CZ" />
   <Bond atomName1="CE2" atomName2="HE2" />
   <Bond atomName1="CE2" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="OH" />
   <Bond atomName1="OH" atomName2="HH" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CTYR">
   <Atom name="N" type="opls-TYR-N-238" charge="-0.5" />
   <Atom name="H" type="opls-TYR-H-241" charge="0.3" />
   <Atom name="CA" type="opls-TYR-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-TYR-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-TYR-CB-149" charge="-0.005" />
   <Atom name="HB3" type="opls-TYR-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-TYR-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-TYR-CG-145" charge="-0.115" />
   <Atom name="CD1" type="opls-TYR-CD1-145" charge="-0.115" />
   <Atom name="HD1" type="opls-TYR-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-TYR-CD2-145" charge="-0.115" />
   <Atom name="HD2" type="opls-TYR-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-TYR-CE1-145" charge="-0.115" />
   <Atom name="HE1" type="opls-TYR-HE1-146" charge="0.115" />
   <Atom name="CE2" type="opls-TYR-CE2-145" charge="-0.115" />
   <Atom name="HE2" type="opls-TYR-HE2-146" charge="0.115" />
   <Atom name="CZ" type="opls-TYR-CZ-166" charge="0.15" />
   <Atom name="OH" type="opls-TYR-OH-167" charge="-0.585" />
   <Atom name="HH" type="opls-TYR-HH-168" charge="0.435" />
   <Atom name="C" type="opls-TYR-C-271" charge="0.7" />
   <Atom name="O" type="opls-TYR-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-TYR-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="CZ" />
   <Bond atomName1="CE2" atomName2="HE2" />
   <Bond atomName1="CE2" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="OH" />
   <Bond atomName1="OH" atomName2="HH" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZTYR">
   <Atom name="N" type="opls-TYR-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-TYR-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-TYR-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-TYR-CB-149" charge="-0.005" />
   <Atom name="HB3" type="opls-TYR-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-TYR-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-TYR-CG-145" charge="-0.115" />
   <Atom name="CD1" type="opls-TYR-CD1-145" charge="-0.115" />
   <Atom name="HD1" type="opls-TYR-HD1-146" charge="0.115" />
   <Atom name="CD2" type="opls-TYR-CD2-145" charge="-0.115" />
   <Atom name="HD2" type="opls-TYR-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-TYR-CE1-145" charge="-0.115" />
   <Atom name="HE1" type="opls-TYR-HE1-146" charge="0.115" />
   <Atom name="CE2" type="opls-TYR-CE2-145" charge="-0.115" />
   <Atom name="HE2" type="opls-TYR-HE2-146" charge="0.115" />
   <Atom name="CZ" type="opls-TYR-CZ-166" charge="0.15" />
   <Atom name="OH" type="opls-TYR-OH-167" charge="-0.585" />
   <Atom name="HH" type="opls-TYR-HH-168" charge="0.435" />
   <Atom name="C" type="opls-TYR-C-271" charge="0.7" />
   <Atom name="H" type="opls-TYR-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-TYR-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-TYR-H3-290" charge="0.33" />
   <Atom name="O" type="opls-TYR-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-TYR-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="CD1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="CD1" atomName2="HD1" />
   <Bond atomName1="CD1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="CE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="CZ" />
   <Bond atomName1="CE2" atomName2="HE2" />
   <Bond atomName1="CE2" atomName2="CZ" />
   <Bond atomName1="CZ" atomName2="OH" />
   <Bond atomName1="OH" atomName2="HH" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="VAL">
   <Atom name="N" type="opls-VAL-N-238" charge="-0.5" />
   <Atom name="H" type="opls-VAL-H-241" charge="0.3" />
   <Atom name="CA" type="opls-VAL-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-VAL-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-VAL-CB-137" charge="-0.06" />
   <Atom name="HB" type="opls-VAL-HB-140" charge="0.06" />
   <Atom name="CG1" type="opls-VAL-CG1-135" charge="-0.18" />
   <Atom name="HG11" type="opls-VAL-HG11-140" charge="0.06" />
   <Atom name="HG12" type="opls-VAL-HG12-140" charge="0.06" />
   <Atom name="HG13" type="opls-VAL-HG13-140" charge="0.06" />
   <Atom name="CG2" type="opls-VAL-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-VAL-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-VAL-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-VAL-HG23-140" charge="0.06" />
   <Atom name="C" type="opls-VAL-C-235" charge="0.5" />
   <Atom name="O" type="opls-VAL-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="CG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="CG1" atomName2="HG11" />
   <Bond atomName1="CG1" atomName2="HG12" />
   <Bond atomName1="CG1" atomName2="HG13" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NVAL">
   <Atom name="N" type="opls-VAL-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-VAL-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-VAL-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-VAL-CB-137" charge="-0.06" />
   <Atom name="HB" type="opls-VAL-HB-140" charge="0.06" />
   <Atom name="CG1" type="opls-VAL-CG1-135" charge="-0.18" />
   <Atom name="HG11" type="opls-VAL-HG11-140" charge="0.06" />
   <Atom name="HG12" type="opls-VAL-HG12-140" charge="0.06" />
   <Atom name="HG13" type="opls-VAL-HG13-140" charge="0.06" />
   <Atom name="CG2" type="opls-VAL-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-VAL-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-VAL-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-VAL-HG23-140" charge="0.06" />
   <Atom name="C" type="opls-VAL-C-235" charge="0.5" />
   <Atom name="O" type="opls-VAL-O-236" charge="-0.5" />
   <Atom name="H" type="opls-VAL-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-VAL-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-VAL-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="CG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="CG1" atomName2="HG11" />
   <Bond atomName1="CG1" atomName2="HG12" />
   <Bond atomName1="CG1" atomName2="HG13" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CVAL">
   <Atom name="N" type="opls-VAL-N-238" charge="-0.5" />
   <Atom name="H" type="opls-VAL-H-241" charge="0.3" />
   <Atom name="CA" type="opls-VAL-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-VAL-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-VAL-CB-137" charge="-0.06" />
   <Atom name="HB" type="opls-VAL-HB-140" charge="0.06" />
   <Atom name="CG1" type="opls-VAL-CG1-135" charge="-0.18" />
   <Atom name="HG11" type="opls-VAL-HG11-140" charge="0.06" />
   <Atom name="HG12" type="opls-VAL-HG12-140" charge="0.06" />
   <Atom name="HG13" type="opls-VAL-HG13-140" charge="0.06" />
   <Atom name="CG2" type="opls-VAL-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-VAL-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-VAL-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-VAL-HG23-140" charge="0.06" />
   <Atom name="C" type="opls-VAL-C-271" charge="0.7" />
   <Atom name="O" type="opls-VAL-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-VAL-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="CG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="CG1" atomName2="HG11" />
   <Bond atomName1="CG1" atomName2="HG12" />
   <Bond atomName1="CG1" atomName2="HG13" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZVAL">
   <Atom name="N" type="opls-VAL-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-VAL-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-VAL-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-VAL-CB-137" charge="-0.06" />
   <Atom name="HB" type="opls-VAL-HB-140" charge="0.06" />
   <Atom name="CG1" type="opls-VAL-CG1-135" charge="-0.18" />
   <Atom name="HG11" type="opls-VAL-HG11-140" charge="0.06" />
   <Atom name="HG12" type="opls-VAL-HG12-140" charge="0.06" />
   <Atom name="HG13" type="opls-VAL-HG13-140" charge="0.06" />
   <Atom name="CG2" type="opls-VAL-CG2-135" charge="-0.18" />
   <Atom name="HG21" type="opls-VAL-HG21-140" charge="0.06" />
   <Atom name="HG22" type="opls-VAL-HG22-140" charge="0.06" />
   <Atom name="HG23" type="opls-VAL-HG23-140" charge="0.06" />
   <Atom name="C" type="opls-VAL-C-271" charge="0.7" />
   <Atom name="H" type="opls-VAL-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-VAL-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-VAL-H3-290" charge="0.33" />
   <Atom name="O" type="opls-VAL-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-VAL-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB" />
   <Bond atomName1="CB" atomName2="CG1" />
   <Bond atomName1="CB" atomName2="CG2" />
   <Bond atomName1="CG1" atomName2="HG11" />
   <Bond atomName1="CG1" atomName2="HG12" />
   <Bond atomName1="CG1" atomName2="HG13" />
   <Bond atomName1="CG2" atomName2="HG21" />
   <Bond atomName1="CG2" atomName2="HG22" />
   <Bond atomName1="CG2" atomName2="HG23" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="ASH">
   <Atom name="N" type="opls-ASH-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ASH-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ASH-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-ASH-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASH-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ASH-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASH-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASH-CG-267" charge="0.52" />
   <Atom name="OD1" type="opls-ASH-OD1-269" charge="-0.44" />
   <Atom name="OD2" type="opls-ASH-OD2-268" charge="-0.53" />
   <Atom name="HD2" type="opls-ASH-HD2-270" charge="0.45" />
   <Atom name="C" type="opls-ASH-C-235" charge="0.5" />
   <Atom name="O" type="opls-ASH-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="OD2" />
   <Bond atomName1="OD2" atomName2="HD2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NASH">
   <Atom name="N" type="opls-ASH-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ASH-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-ASH-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASH-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ASH-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASH-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASH-CG-267" charge="0.52" />
   <Atom name="OD1" type="opls-ASH-OD1-269" charge="-0.44" />
   <Atom name="OD2" type="opls-ASH-OD2-268" charge="-0.53" />
   <Atom name="HD2" type="opls-ASH-HD2-270" charge="0.45" />
   <Atom name="C" type="opls-ASH-C-235" charge="0.5" />
   <Atom name="O" type="opls-ASH-O-236" charge="-0.5" />
   <Atom name="H" type="opls-ASH-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ASH-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ASH-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="OD2" />
   <Bond atomName1="OD2" atomName2="HD2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CASH">
   <Atom name="N" type="opls-ASH-N-238" charge="-0.5" />
   <Atom name="H" type="opls-ASH-H-241" charge="0.3" />
   <Atom name="CA" type="opls-ASH-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-ASH-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASH-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ASH-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASH-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASH-CG-267" charge="0.52" />
   <Atom name="OD1" type="opls-ASH-OD1-269" charge="-0.44" />
   <Atom name="OD2" type="opls-ASH-OD2-268" charge="-0.53" />
   <Atom name="HD2" type="opls-ASH-HD2-270" charge="0.45" />
   <Atom name="C" type="opls-ASH-C-271" charge="0.7" />
   <Atom name="O" type="opls-ASH-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ASH-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="OD2" />
   <Bond atomName1="OD2" atomName2="HD2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZASH">
   <Atom name="N" type="opls-ASH-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-ASH-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-ASH-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-ASH-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-ASH-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-ASH-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-ASH-CG-267" charge="0.52" />
   <Atom name="OD1" type="opls-ASH-OD1-269" charge="-0.44" />
   <Atom name="OD2" type="opls-ASH-OD2-268" charge="-0.53" />
   <Atom name="HD2" type="opls-ASH-HD2-270" charge="0.45" />
   <Atom name="C" type="opls-ASH-C-271" charge="0.7" />
   <Atom name="H" type="opls-ASH-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-ASH-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-ASH-H3-290" charge="0.33" />
   <Atom name="O" type="opls-ASH-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-ASH-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="OD1" />
   <Bond atomName1="CG" atomName2="OD2" />
   <Bond atomName1="OD2" atomName2="HD2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="GLH">
   <Atom name="N" type="opls-GLH-N-238" charge="-0.5" />
   <Atom name="H" type="opls-GLH-H-241" charge="0.3" />
   <Atom name="CA" type="opls-GLH-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-GLH-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLH-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLH-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLH-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLH-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-GLH-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLH-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLH-CD-267" charge="0.52" />
   <Atom name="OE1" type="opls-GLH-OE1-269" charge="-0.44" />
   <Atom name="OE2" type="opls-GLH-OE2-268" charge="-0.53" />
   <Atom name="HE2" type="opls-GLH-HE2-270" charge="0.45" />
   <Atom name="C" type="opls-GLH-C-235" charge="0.5" />
   <Atom name="O" type="opls-GLH-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="OE2" />
   <Bond atomName1="OE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NGLH">
   <Atom name="N" type="opls-GLH-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-GLH-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-GLH-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLH-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLH-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLH-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLH-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-GLH-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLH-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLH-CD-267" charge="0.52" />
   <Atom name="OE1" type="opls-GLH-OE1-269" charge="-0.44" />
   <Atom name="OE2" type="opls-GLH-OE2-268" charge="-0.53" />
   <Atom name="HE2" type="opls-GLH-HE2-270" charge="0.45" />
   <Atom name="C" type="opls-GLH-C-235" charge="0.5" />
   <Atom name="O" type="opls-GLH-O-236" charge="-0.5" />
   <Atom name="H" type="opls-GLH-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-GLH-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-GLH-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="OE2" />
   <Bond atomName1="OE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CGLH">
   <Atom name="N" type="opls-GLH-N-238" charge="-0.5" />
   <Atom name="H" type="opls-GLH-H-241" charge="0.3" />
   <Atom name="CA" type="opls-GLH-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-GLH-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLH-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLH-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLH-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLH-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-GLH-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLH-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLH-CD-267" charge="0.52" />
   <Atom name="OE1" type="opls-GLH-OE1-269" charge="-0.44" />
   <Atom name="OE2" type="opls-GLH-OE2-268" charge="-0.53" />
   <Atom name="HE2" type="opls-GLH-HE2-270" charge="0.45" />
   <Atom name="C" type="opls-GLH-C-271" charge="0.7" />
   <Atom name="O" type="opls-GLH-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-GLH-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="OE2" />
   <Bond atomName1="OE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZGLH">
   <Atom name="N" type="opls-GLH-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-GLH-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-GLH-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-GLH-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-GLH-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-GLH-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-GLH-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-GLH-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-GLH-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-GLH-CD-267" charge="0.52" />
   <Atom name="OE1" type="opls-GLH-OE1-269" charge="-0.44" />
   <Atom name="OE2" type="opls-GLH-OE2-268" charge="-0.53" />
   <Atom name="HE2" type="opls-GLH-HE2-270" charge="0.45" />
   <Atom name="C" type="opls-GLH-C-271" charge="0.7" />
   <Atom name="H" type="opls-GLH-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-GLH-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-GLH-H3-290" charge="0.33" />
   <Atom name="O" type="opls-GLH-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-GLH-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="OE1" />
   <Bond atomName1="CD" atomName2="OE2" />
   <Bond atomName1="OE2" atomName2="HE2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="CYS">
   <Atom name="N" type="opls-CYS-N-238" charge="-0.5" />
   <Atom name="H" type="opls-CYS-H-241" charge="0.3" />
   <Atom name="CA" type="opls-CYS-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-CYS-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-CYS-CB-206" charge="0.06" />
   <Atom name="HB3" type="opls-CYS-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-CYS-HB2-140" charge="0.06" />
   <Atom name="SG" type="opls-CYS-SG-200" charge="-0.335" />
   <Atom name="HG" type="opls-CYS-HG-204" charge="0.155" />
   <Atom name="C" type="opls-CYS-C-235" charge="0.5" />
   <Atom name="O" type="opls-CYS-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="SG" />
   <Bond atomName1="SG" atomName2="HG" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NCYS">
   <Atom name="N" type="opls-CYS-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-CYS-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-CYS-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-CYS-CB-206" charge="0.06" />
   <Atom name="HB3" type="opls-CYS-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-CYS-HB2-140" charge="0.06" />
   <Atom name="SG" type="opls-CYS-SG-200" charge="-0.335" />
   <Atom name="HG" type="opls-CYS-HG-204" charge="0.155" />
   <Atom name="C" type="opls-CYS-C-235" charge="0.5" />
   <Atom name="O" type="opls-CYS-O-236" charge="-0.5" />
   <Atom name="H" type="opls-CYS-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-CYS-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-CYS-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="SG" />
   <Bond atomName1="SG" atomName2="HG" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CCYS">
   <Atom name="N" type="opls-CYS-N-238" charge="-0.5" />
   <Atom name="H" type="opls-CYS-H-241" charge="0.3" />
   <Atom name="CA" type="opls-CYS-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-CYS-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-CYS-CB-206" charge="0.06" />
   <Atom name="HB3" type="opls-CYS-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-CYS-HB2-140" charge="0.06" />
   <Atom name="SG" type="opls-CYS-SG-200" charge="-0.335" />
   <Atom name="HG" type="opls-CYS-HG-204" charge="0.155" />
   <Atom name="C" type="opls-CYS-C-271" charge="0.7" />
   <Atom name="O" type="opls-CYS-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-CYS-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="SG" />
   <Bond atomName1="SG" atomName2="HG" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZCYS">
   <Atom name="N" type="opls-CYS-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-CYS-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-CYS-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-CYS-CB-206" charge="0.06" />
   <Atom name="HB3" type="opls-CYS-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-CYS-HB2-140" charge="0.06" />
   <Atom name="SG" type="opls-CYS-SG-200" charge="-0.335" />
   <Atom name="HG" type="opls-CYS-HG-204" charge="0.155" />
   <Atom name="C" type="opls-CYS-C-271" charge="0.7" />
   <Atom name="H" type="opls-CYS-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-CYS-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-CYS-H3-290" charge="0.33" />
   <Atom name="O" type="opls-CYS-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-CYS-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="SG" />
   <Bond atomName1="SG" atomName2="HG" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="CYX">
   <Atom name="N" type="opls-CYX-N-238" charge="-0.5" />
   <Atom name="H" type="opls-CYX-H-241" charge="0.3" />
   <Atom name="CA" type="opls-CYX-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-CYX-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-CYX-CB-214" charge="0.0975" />
   <Atom name="HB3" type="opls-CYX-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-CYX-HB2-140" charge="0.06" />
   <Atom name="SG" type="opls-CYX-SG-203" charge="-0.2175" />
   <Atom name="C" type="opls-CYX-C-235" charge="0.5" />
   <Atom name="O" type="opls-CYX-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="SG" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
   <ExternalBond atomName="SG" />
  </Residue>
  <Residue name="NCYX">
   <Atom name="N" type="opls-CYX-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-CYX-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-CYX-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-CYX-CB-214" charge="0.0975" />
   <Atom name="HB3" type="opls-CYX-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-CYX-HB2-140" charge="0.06" />
   <Atom name="SG" type="opls-CYX-SG-203" charge="-0.2175" />
   <Atom name="C" type="opls-CYX-C-235" charge="0.5" />
   <Atom name="O" type="opls-CYX-O-236" charge="-0.5" />
   <Atom name="H" type="opls-CYX-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-CYX-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-CYX-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="SG" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
   <ExternalBond atomName="SG" />
  </Residue>
  <Residue name="CCYX">
   <Atom name="N" type="opls-CYX-N-238" charge="-0.5" />
   <Atom name="H" type="opls-CYX-H-241" charge="0.3" />
   <Atom name="CA" type="opls-CYX-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-CYX-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-CYX-CB-214" charge="0.0975" />
   <Atom name="HB3" type="opls-CYX-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-CYX-HB2-140" charge="0.06" />
   <Atom name="SG" type="opls-CYX-SG-203" charge="-0.2175" />
   <Atom name="C" type="opls-CYX-C-271" charge="0.7" />
   <Atom name="O" type="opls-CYX-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-CYX-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="SG" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="SG" />
  </Residue>
  <Residue name="ZCYX">
   <Atom name="N" type="opls-CYX-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-CYX-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-CYX-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-CYX-CB-214" charge="0.0975" />
   <Atom name="HB3" type="opls-CYX-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-CYX-HB2-140" charge="0.06" />
   <Atom name="SG" type="opls-CYX-SG-203" charge="-0.2175" />
   <Atom name="C" type="opls-CYX-C-271" charge="0.7" />
   <Atom name="H" type="opls-CYX-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-CYX-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-CYX-H3-290" charge="0.33" />
   <Atom name="O" type="opls-CYX-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-CYX-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="SG" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="SG" />
  </Residue>
  <Residue name="HID">
   <Atom name="N" type="opls-HID-N-238" charge="-0.5" />
   <Atom name="H" type="opls-HID-H-241" charge="0.3" />
   <Atom name="CA" type="opls-HID-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-HID-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HID-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HID-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HID-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HID-CG-508" charge="0.015" />
   <Atom name="ND1" type="opls-HID-ND1-503" charge="-0.57" />
   <Atom name="HD1" type="opls-HID-HD1-504" charge="0.42" />
   <Atom name="CD2" type="opls-HID-CD2-507" charge="-0.015" />
   <Atom name="HD2" type="opls-HID-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HID-CE1-506" charge="0.295" />
   <Atom name="HE1" type="opls-HID-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HID-NE2-511" charge="-0.49" />
   <Atom name="C" type="opls-HID-C-235" charge="0.5" />
   <Atom name="O" type="opls-HID-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="HD1" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NHID">
   <Atom name="N" type="opls-HID-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-HID-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-HID-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HID-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HID-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HID-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HID-CG-508" charge="0.015" />
   <Atom name="ND1" type="opls-HID-ND1-503" charge="-0.57" />
   <Atom name="HD1" type="opls-HID-HD1-504" charge="0.42" />
   <Atom name="CD2" type="opls-HID-CD2-507" charge="-0.015" />
   <Atom name="HD2" type="opls-HID-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HID-CE1-506" charge="0.295" />
   <Atom name="HE1" type="opls-HID-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HID-NE2-511" charge="-0.49" />
   <Atom name="C" type="opls-HID-C-235" charge="0.5" />
   <Atom name="O" type="opls-HID-O-236" charge="-0.5" />
   <Atom name="H" type="opls-HID-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-HID-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-HID-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="HD1" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CHID">
   <Atom name="N" type="opls-HID-N-238" charge="-0.5" />
   <Atom name="H" type="opls-HID-H-241" charge="0.3" />
   <Atom name="CA" type="opls-HID-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-HID-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HID-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HID-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HID-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HID-CG-508" charge="0.015" />
   <Atom name="ND1" type="opls-HID-ND1-503" charge="-0.57" />
   <Atom name="HD1" type="opls-HID-HD1-504" charge="0.42" />
   <Atom name="CD2" type="opls-HID-CD2-507" charge="-0.015" />
   <Atom name="HD2" type="opls-HID-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HID-CE1-506" charge="0.295" />
   <Atom name="HE1" type="opls-HID-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HID-NE2-511" charge="-0.49" />
   <Atom name="C" type="opls-HID-C-271" charge="0.7" />
   <Atom name="O" type="opls-HID-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-HID-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="HD1" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZHID">
   <Atom name="N" type="opls-HID-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-HID-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-HID-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HID-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HID-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HID-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HID-CG-508" charge="0.015" />
   <Atom name="ND1" type="opls-HID-ND1-503" charge="-0.57" />
   <Atom name="HD1" type="opls-HID-HD1-504" charge="0.42" />
   <Atom name="CD2" type="opls-HID-CD2-507" charge="-0.015" />
   <Atom name="HD2" type="opls-HID-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HID-CE1-506" charge="0.295" />
   <Atom name="HE1" type="opls-HID-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HID-NE2-511" charge="-0.49" />
   <Atom name="C" type="opls-HID-C-271" charge="0.7" />
   <Atom name="H" type="opls-HID-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-HID-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-HID-H3-290" charge="0.33" />
   <Atom name="O" type="opls-HID-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-HID-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="HD1" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="HIE">
   <Atom name="N" type="opls-HIE-N-238" charge="-0.5" />
   <Atom name="H" type="opls-HIE-H-241" charge="0.3" />
   <Atom name="CA" type="opls-HIE-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-HIE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HIE-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HIE-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HIE-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HIE-CG-507" charge="-0.015" />
   <Atom name="ND1" type="opls-HIE-ND1-511" charge="-0.49" />
   <Atom name="CD2" type="opls-HIE-CD2-508" charge="0.015" />
   <Atom name="HD2" type="opls-HIE-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HIE-CE1-506" charge="0.295" />
   <Atom name="HE1" type="opls-HIE-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HIE-NE2-503" charge="-0.57" />
   <Atom name="HE2" type="opls-HIE-HE2-504" charge="0.42" />
   <Atom name="C" type="opls-HIE-C-235" charge="0.5" />
   <Atom name="O" type="opls-HIE-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NHIE">
   <Atom name="N" type="opls-HIE-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-HIE-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-HIE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HIE-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HIE-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HIE-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HIE-CG-507" charge="-0.015" />
   <Atom name="ND1" type="opls-HIE-ND1-511" charge="-0.49" />
   <Atom name="CD2" type="opls-HIE-CD2-508" charge="0.015" />
   <Atom name="HD2" type="opls-HIE-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HIE-CE1-506" charge="0.295" />
   <Atom name="HE1" type="opls-HIE-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HIE-NE2-503" charge="-0.57" />
   <Atom name="HE2" type="opls-HIE-HE2-504" charge="0.42" />
   <Atom name="C" type="opls-HIE-C-235" charge="0.5" />
   <Atom name="O" type="opls-HIE-O-236" charge="-0.5" />
   <Atom name="H" type="opls-HIE-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-HIE-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-HIE-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CHIE">
   <Atom name="N" type="opls-HIE-N-238" charge="-0.5" />
   <Atom name="H" type="opls-HIE-H-241" charge="0.3" />
   <Atom name="CA" type="opls-HIE-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-HIE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HIE-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HIE-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HIE-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HIE-CG-507" charge="-0.015" />
   <Atom name="ND1" type="opls-HIE-ND1-511" charge="-0.49" />
   <Atom name="CD2" type="opls-HIE-CD2-508" charge="0.015" />
   <Atom name="HD2" type="opls-HIE-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HIE-CE1-506" charge="0.295" />
   <Atom name="HE1" type="opls-HIE-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HIE-NE2-503" charge="-0.57" />
   <Atom name="HE2" type="opls-HIE-HE2-504" charge="0.42" />
   <Atom name="C" type="opls-HIE-C-271" charge="0.7" />
   <Atom name="O" type="opls-HIE-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-HIE-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZHIE">
   <Atom name="N" type="opls-HIE-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-HIE-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-HIE-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HIE-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HIE-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HIE-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HIE-CG-507" charge="-0.015" />
   <Atom name="ND1" type="opls-HIE-ND1-511" charge="-0.49" />
   <Atom name="CD2" type="opls-HIE-CD2-508" charge="0.015" />
   <Atom name="HD2" type="opls-HIE-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HIE-CE1-506" charge="0.295" />
   <Atom name="HE1" type="opls-HIE-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HIE-NE2-503" charge="-0.57" />
   <Atom name="HE2" type="opls-HIE-HE2-504" charge="0.42" />
   <Atom name="C" type="opls-HIE-C-271" charge="0.7" />
   <Atom name="H" type="opls-HIE-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-HIE-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-HIE-H3-290" charge="0.33" />
   <Atom name="O" type="opls-HIE-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-HIE-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="HIP">
   <Atom name="N" type="opls-HIP-N-238" charge="-0.5" />
   <Atom name="H" type="opls-HIP-H-241" charge="0.3" />
   <Atom name="CA" type="opls-HIP-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-HIP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HIP-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HIP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HIP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HIP-CG-510" charge="0.215" />
   <Atom name="ND1" type="opls-HIP-ND1-512" charge="-0.54" />
   <Atom name="HD1" type="opls-HIP-HD1-513" charge="0.46" />
   <Atom name="CD2" type="opls-HIP-CD2-510" charge="0.215" />
   <Atom name="HD2" type="opls-HIP-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HIP-CE1-509" charge="0.385" />
   <Atom name="HE1" type="opls-HIP-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HIP-NE2-512" charge="-0.54" />
   <Atom name="HE2" type="opls-HIP-HE2-513" charge="0.46" />
   <Atom name="C" type="opls-HIP-C-235" charge="0.5" />
   <Atom name="O" type="opls-HIP-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="HD1" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NHIP">
   <Atom name="N" type="opls-HIP-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-HIP-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-HIP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HIP-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HIP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HIP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HIP-CG-510" charge="0.215" />
   <Atom name="ND1" type="opls-HIP-ND1-512" charge="-0.54" />
   <Atom name="HD1" type="opls-HIP-HD1-513" charge="0.46" />
   <Atom name="CD2" type="opls-HIP-CD2-510" charge="0.215" />
   <Atom name="HD2" type="opls-HIP-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HIP-CE1-509" charge="0.385" />
   <Atom name="HE1" type="opls-HIP-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HIP-NE2-512" charge="-0.54" />
   <Atom name="HE2" type="opls-HIP-HE2-513" charge="0.46" />
   <Atom name="C" type="opls-HIP-C-235" charge="0.5" />
   <Atom name="O" type="opls-HIP-O-236" charge="-0.5" />
   <Atom name="H" type="opls-HIP-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-HIP-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-HIP-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="HD1" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CHIP">
   <Atom name="N" type="opls-HIP-N-238" charge="-0.5" />
   <Atom name="H" type="opls-HIP-H-241" charge="0.3" />
   <Atom name="CA" type="opls-HIP-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-HIP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HIP-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HIP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HIP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HIP-CG-510" charge="0.215" />
   <Atom name="ND1" type="opls-HIP-ND1-512" charge="-0.54" />
   <Atom name="HD1" type="opls-HIP-HD1-513" charge="0.46" />
   <Atom name="CD2" type="opls-HIP-CD2-510" charge="0.215" />
   <Atom name="HD2" type="opls-HIP-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HIP-CE1-509" charge="0.385" />
   <Atom name="HE1" type="opls-HIP-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HIP-NE2-512" charge="-0.54" />
   <Atom name="HE2" type="opls-HIP-HE2-513" charge="0.46" />
   <Atom name="C" type="opls-HIP-C-271" charge="0.7" />
   <Atom name="O" type="opls-HIP-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-HIP-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="HD1" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZHIP">
   <Atom name="N" type="opls-HIP-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-HIP-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-HIP-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-HIP-CB-505" charge="-0.005" />
   <Atom name="HB3" type="opls-HIP-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-HIP-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-HIP-CG-510" charge="0.215" />
   <Atom name="ND1" type="opls-HIP-ND1-512" charge="-0.54" />
   <Atom name="HD1" type="opls-HIP-HD1-513" charge="0.46" />
   <Atom name="CD2" type="opls-HIP-CD2-510" charge="0.215" />
   <Atom name="HD2" type="opls-HIP-HD2-146" charge="0.115" />
   <Atom name="CE1" type="opls-HIP-CE1-509" charge="0.385" />
   <Atom name="HE1" type="opls-HIP-HE1-146" charge="0.115" />
   <Atom name="NE2" type="opls-HIP-NE2-512" charge="-0.54" />
   <Atom name="HE2" type="opls-HIP-HE2-513" charge="0.46" />
   <Atom name="C" type="opls-HIP-C-271" charge="0.7" />
   <Atom name="H" type="opls-HIP-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-HIP-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-HIP-H3-290" charge="0.33" />
   <Atom name="O" type="opls-HIP-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-HIP-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="ND1" />
   <Bond atomName1="CG" atomName2="CD2" />
   <Bond atomName1="ND1" atomName2="HD1" />
   <Bond atomName1="ND1" atomName2="CE1" />
   <Bond atomName1="CD2" atomName2="HD2" />
   <Bond atomName1="CD2" atomName2="NE2" />
   <Bond atomName1="CE1" atomName2="HE1" />
   <Bond atomName1="CE1" atomName2="NE2" />
   <Bond atomName1="NE2" atomName2="HE2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="LYS">
   <Atom name="N" type="opls-LYS-N-238" charge="-0.5" />
   <Atom name="H" type="opls-LYS-H-241" charge="0.3" />
   <Atom name="CA" type="opls-LYS-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-LYS-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LYS-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LYS-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LYS-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LYS-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-LYS-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-LYS-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-LYS-CD-136" charge="-0.12" />
   <Atom name="HD3" type="opls-LYS-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-LYS-HD2-140" charge="0.06" />
   <Atom name="CE" type="opls-LYS-CE-292" charge="0.19" />
   <Atom name="HE3" type="opls-LYS-HE1-140" charge="0.06" />
   <Atom name="HE2" type="opls-LYS-HE2-140" charge="0.06" />
   <Atom name="NZ" type="opls-LYS-NZ-287" charge="-0.3" />
   <Atom name="HZ1" type="opls-LYS-HZ1-290" charge="0.33" />
   <Atom name="HZ2" type="opls-LYS-HZ2-290" charge="0.33" />
   <Atom name="HZ3" type="opls-LYS-HZ3-290" charge="0.33" />
   <Atom name="C" type="opls-LYS-C-235" charge="0.5" />
   <Atom name="O" type="opls-LYS-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="NZ" />
   <Bond atomName1="NZ" atomName2="HZ1" />
   <Bond atomName1="NZ" atomName2="HZ2" />
   <Bond atomName1="NZ" atomName2="HZ3" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NLYS">
   <Atom name="N" type="opls-LYS-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-LYS-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-LYS-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LYS-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LYS-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LYS-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LYS-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-LYS-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-LYS-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-LYS-CD-136" charge="-0.12" />
   <Atom name="HD3" type="opls-LYS-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-LYS-HD2-140" charge="0.06" />
   <Atom name="CE" type="opls-LYS-CE-292" charge="0.19" />
   <Atom name="HE3" type="opls-LYS-HE1-140" charge="0.06" />
   <Atom name="HE2" type="opls-LYS-HE2-140" charge="0.06" />
   <Atom name="NZ" type="opls-LYS-NZ-287" charge="-0.3" />
   <Atom name="HZ1" type="opls-LYS-HZ1-290" charge="0.33" />
   <Atom name="HZ2" type="opls-LYS-HZ2-290" charge="0.33" />
   <Atom name="HZ3" type="opls-LYS-HZ3-290" charge="0.33" />
   <Atom name="C" type="opls-LYS-C-235" charge="0.5" />
   <Atom name="O" type="opls-LYS-O-236" charge="-0.5" />
   <Atom name="H" type="opls-LYS-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-LYS-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-LYS-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="NZ" />
   <Bond atomName1="NZ" atomName2="HZ1" />
   <Bond atomName1="NZ" atomName2="HZ2" />
   <Bond atomName1="NZ" atomName2="HZ3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CLYS">
   <Atom name="N" type="opls-LYS-N-238" charge="-0.5" />
   <Atom name="H" type="opls-LYS-H-241" charge="0.3" />
   <Atom name="CA" type="opls-LYS-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-LYS-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LYS-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LYS-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LYS-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LYS-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-LYS-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-LYS-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-LYS-CD-136" charge="-0.12" />
   <Atom name="HD3" type="opls-LYS-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-LYS-HD2-140" charge="0.06" />
   <Atom name="CE" type="opls-LYS-CE-292" charge="0.19" />
   <Atom name="HE3" type="opls-LYS-HE1-140" charge="0.06" />
   <Atom name="HE2" type="opls-LYS-HE2-140" charge="0.06" />
   <Atom name="NZ" type="opls-LYS-NZ-287" charge="-0.3" />
   <Atom name="HZ1" type="opls-LYS-HZ1-290" charge="0.33" />
   <Atom name="HZ2" type="opls-LYS-HZ2-290" charge="0.33" />
   <Atom name="HZ3" type="opls-LYS-HZ3-290" charge="0.33" />
   <Atom name="C" type="opls-LYS-C-271" charge="0.7" />
   <Atom name="O" type="opls-LYS-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-LYS-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="NZ" />
   <Bond atomName1="NZ" atomName2="HZ1" />
   <Bond atomName1="NZ" atomName2="HZ2" />
   <Bond atomName1="NZ" atomName2="HZ3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZLYS">
   <Atom name="N" type="opls-LYS-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-LYS-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-LYS-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LYS-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LYS-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LYS-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LYS-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-LYS-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-LYS-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-LYS-CD-136" charge="-0.12" />
   <Atom name="HD3" type="opls-LYS-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-LYS-HD2-140" charge="0.06" />
   <Atom name="CE" type="opls-LYS-CE-292" charge="0.19" />
   <Atom name="HE3" type="opls-LYS-HE1-140" charge="0.06" />
   <Atom name="HE2" type="opls-LYS-HE2-140" charge="0.06" />
   <Atom name="NZ" type="opls-LYS-NZ-287" charge="-0.3" />
   <Atom name="HZ1" type="opls-LYS-HZ1-290" charge="0.33" />
   <Atom name="HZ2" type="opls-LYS-HZ2-290" charge="0.33" />
   <Atom name="HZ3" type="opls-LYS-HZ3-290" charge="0.33" />
   <Atom name="C" type="opls-LYS-C-271" charge="0.7" />
   <Atom name="H" type="opls-LYS-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-LYS-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-LYS-H3-290" charge="0.33" />
   <Atom name="O" type="opls-LYS-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-LYS-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="NZ" />
   <Bond atomName1="NZ" atomName2="HZ1" />
   <Bond atomName1="NZ" atomName2="HZ2" />
   <Bond atomName1="NZ" atomName2="HZ3" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="LYN">
   <Atom name="N" type="opls-LYN-N-238" charge="-0.5" />
   <Atom name="H" type="opls-LYN-H-241" charge="0.3" />
   <Atom name="CA" type="opls-LYN-CA-224B" charge="0.14" />
   <Atom name="HA" type="opls-LYN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LYN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LYN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LYN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LYN-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-LYN-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-LYN-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-LYN-CD-136" charge="-0.12" />
   <Atom name="HD3" type="opls-LYN-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-LYN-HD2-140" charge="0.06" />
   <Atom name="CE" type="opls-LYN-CE-906" charge="0.06" />
   <Atom name="HE3" type="opls-LYN-HE1-911" charge="0.06" />
   <Atom name="HE2" type="opls-LYN-HE2-911" charge="0.06" />
   <Atom name="NZ" type="opls-LYN-NZ-900" charge="-0.9" />
   <Atom name="HZ1" type="opls-LYN-HZ1-909" charge="0.36" />
   <Atom name="HZ2" type="opls-LYN-HZ2-909" charge="0.36" />
   <Atom name="C" type="opls-LYN-C-235" charge="0.5" />
   <Atom name="O" type="opls-LYN-O-236" charge="-0.5" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="NZ" />
   <Bond atomName1="NZ" atomName2="HZ1" />
   <Bond atomName1="NZ" atomName2="HZ2" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="N" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NLYN">
   <Atom name="N" type="opls-LYN-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-LYN-CA-293B" charge="0.25" />
   <Atom name="HA" type="opls-LYN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LYN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LYN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LYN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LYN-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-LYN-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-LYN-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-LYN-CD-136" charge="-0.12" />
   <Atom name="HD3" type="opls-LYN-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-LYN-HD2-140" charge="0.06" />
   <Atom name="CE" type="opls-LYN-CE-906" charge="0.06" />
   <Atom name="HE3" type="opls-LYN-HE1-911" charge="0.06" />
   <Atom name="HE2" type="opls-LYN-HE2-911" charge="0.06" />
   <Atom name="NZ" type="opls-LYN-NZ-900" charge="-0.9" />
   <Atom name="HZ1" type="opls-LYN-HZ1-909" charge="0.36" />
   <Atom name="HZ2" type="opls-LYN-HZ2-909" charge="0.36" />
   <Atom name="C" type="opls-LYN-C-235" charge="0.5" />
   <Atom name="O" type="opls-LYN-O-236" charge="-0.5" />
   <Atom name="H" type="opls-LYN-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-LYN-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-LYN-H3-290" charge="0.33" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="NZ" />
   <Bond atomName1="NZ" atomName2="HZ1" />
   <Bond atomName1="NZ" atomName2="HZ2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="CLYN">
   <Atom name="N" type="opls-LYN-N-238" charge="-0.5" />
   <Atom name="H" type="opls-LYN-H-241" charge="0.3" />
   <Atom name="CA" type="opls-LYN-CA-283" charge="0.04" />
   <Atom name="HA" type="opls-LYN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LYN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LYN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LYN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LYN-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-LYN-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-LYN-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-LYN-CD-136" charge="-0.12" />
   <Atom name="HD3" type="opls-LYN-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-LYN-HD2-140" charge="0.06" />
   <Atom name="CE" type="opls-LYN-CE-906" charge="0.06" />
   <Atom name="HE3" type="opls-LYN-HE1-911" charge="0.06" />
   <Atom name="HE2" type="opls-LYN-HE2-911" charge="0.06" />
   <Atom name="NZ" type="opls-LYN-NZ-900" charge="-0.9" />
   <Atom name="HZ1" type="opls-LYN-HZ1-909" charge="0.36" />
   <Atom name="HZ2" type="opls-LYN-HZ2-909" charge="0.36" />
   <Atom name="C" type="opls-LYN-C-271" charge="0.7" />
   <Atom name="O" type="opls-LYN-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-LYN-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="NZ" />
   <Bond atomName1="NZ" atomName2="HZ1" />
   <Bond atomName1="NZ" atomName2="HZ2" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="ZLYN">
   <Atom name="N" type="opls-LYN-N-287" charge="-0.3" />
   <Atom name="CA" type="opls-LYN-CA-299" charge="0.15" />
   <Atom name="HA" type="opls-LYN-HA-140" charge="0.06" />
   <Atom name="CB" type="opls-LYN-CB-136" charge="-0.12" />
   <Atom name="HB3" type="opls-LYN-HB1-140" charge="0.06" />
   <Atom name="HB2" type="opls-LYN-HB2-140" charge="0.06" />
   <Atom name="CG" type="opls-LYN-CG-136" charge="-0.12" />
   <Atom name="HG3" type="opls-LYN-HG1-140" charge="0.06" />
   <Atom name="HG2" type="opls-LYN-HG2-140" charge="0.06" />
   <Atom name="CD" type="opls-LYN-CD-136" charge="-0.12" />
   <Atom name="HD3" type="opls-LYN-HD1-140" charge="0.06" />
   <Atom name="HD2" type="opls-LYN-HD2-140" charge="0.06" />
   <Atom name="CE" type="opls-LYN-CE-906" charge="0.06" />
   <Atom name="HE3" type="opls-LYN-HE1-911" charge="0.06" />
   <Atom name="HE2" type="opls-LYN-HE2-911" charge="0.06" />
   <Atom name="NZ" type="opls-LYN-NZ-900" charge="-0.9" />
   <Atom name="HZ1" type="opls-LYN-HZ1-909" charge="0.36" />
   <Atom name="HZ2" type="opls-LYN-HZ2-909" charge="0.36" />
   <Atom name="C" type="opls-LYN-C-271" charge="0.7" />
   <Atom name="H" type="opls-LYN-H1-290" charge="0.33" />
   <Atom name="H2" type="opls-LYN-H2-290" charge="0.33" />
   <Atom name="H3" type="opls-LYN-H3-290" charge="0.33" />
   <Atom name="O" type="opls-LYN-O1-272" charge="-0.8" />
   <Atom name="OXT" type="opls-LYN-O2-272" charge="-0.8" />
   <Bond atomName1="N" atomName2="CA" />
   <Bond atomName1="CA" atomName2="HA" />
   <Bond atomName1="CA" atomName2="CB" />
   <Bond atomName1="CA" atomName2="C" />
   <Bond atomName1="CB" atomName2="HB3" />
   <Bond atomName1="CB" atomName2="HB2" />
   <Bond atomName1="CB" atomName2="CG" />
   <Bond atomName1="CG" atomName2="HG3" />
   <Bond atomName1="CG" atomName2="HG2" />
   <Bond atomName1="CG" atomName2="CD" />
   <Bond atomName1="CD" atomName2="HD3" />
   <Bond atomName1="CD" atomName2="HD2" />
   <Bond atomName1="CD" atomName2="CE" />
   <Bond atomName1="CE" atomName2="HE3" />
   <Bond atomName1="CE" atomName2="HE2" />
   <Bond atomName1="CE" atomName2="NZ" />
   <Bond atomName1="NZ" atomName2="HZ1" />
   <Bond atomName1="NZ" atomName2="HZ2" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="H2" />
   <Bond atomName1="N" atomName2="H3" />
   <Bond atomName1="C" atomName2="O" />
   <Bond atomName1="C" atomName2="OXT" />
  </Residue>
  <Residue name="ACE">
   <Atom name="CH3" type="opls-ACE-CH3-135" charge="-0.18" />
   <Atom name="H1" type="opls-ACE-HH31-140" charge="0.06" />
   <Atom name="H2" type="opls-ACE-HH32-140" charge="0.06" />
   <Atom name="H3" type="opls-ACE-HH33-140" charge="0.06" />
   <Atom name="C" type="opls-ACE-C-235" charge="0.5" />
   <Atom name="O" type="opls-ACE-O-236" charge="-0.5" />
   <Bond atomName1="CH3" atomName2="H1" />
   <Bond atomName1="CH3" atomName2="H2" />
   <Bond atomName1="CH3" atomName2="H3" />
   <Bond atomName1="CH3" atomName2="C" />
   <Bond atomName1="C" atomName2="O" />
   <ExternalBond atomName="C" />
  </Residue>
  <Residue name="NME">
   <Atom name="N" type="opls-NME-N-238" charge="-0.5" />
   <Atom name="H" type="opls-NME-H-241" charge="0.3" />
   <Atom name="C" type="opls-NME-CH3-242" charge="0.02" />
   <Atom name="H1" type="opls-NME-HH31-140" charge="0.06" />
   <Atom name="H2" type="opls-NME-HH32-140" charge="0.06" />
   <Atom name="H3" type="opls-NME-HH33-140" charge="0.06" />
   <Bond atomName1="N" atomName2="H" />
   <Bond atomName1="N" atomName2="C" />
   <Bond atomName1="C" atomName2="H1" />
   <Bond atomName1="C" atomName2="H2" />
   <Bond atomName1="C" atomName2="H3" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="NH2">
   <Atom name="N" type="opls-NH2-N-237" charge="-0.76" />
   <Atom name="HN1" type="opls-NH2-H1-240" charge="0.38" />
   <Atom name="HN2" type="opls-NH2-H2-240" charge="0.38" />
   <Bond atomName1="N" atomName2="HN1" />
   <Bond atomName1="N" atomName2="HN2" />
   <ExternalBond atomName="N" />
  </Residue>
  <Residue name="NA">
   <Atom name="NA" type="opls-NA-NA-407" charge="1.0" />
  </Residue>
  <Residue name="CL">
   <Atom name="CL" type="opls-CL-CL-401" charge="-1.0" />
  </Residue>
 </Residues>
 <HarmonicBondForce>
  <Bond class1="opls-C" class2="opls-CT" length="0.1522" k="265265.6" />
  <Bond class1="opls-C" class2="opls-CT_2" length="0.1522" k="265265.6" />
  <Bond class1="opls-C" class2="opls-N" length="0.1335" k="410032.0" />
  <Bond class1="opls-C" class2="opls-O" length="0.1229" k="476976.0" />
  <Bond class1="opls-C" class2="opls-OH" length="0.1364" k="376560.0" />
  <Bond class1="opls-C" class2="opls-O_3" length="0.1229" k="476976.0" />
  <Bond class1="opls-C*" class2="opls-CB" length="0.1459" k="324678.4" />
  <Bond class1="opls-C*" class2="opls-CT" length="0.1495" k="265265.6" />
  <Bond class1="opls-C*" class2="opls-CW" length="0.1352" k="456892.8" />
  <Bond class1="opls-CA" class2="opls-CA" length="0.14" k="392459.2" />
  <Bond class1="opls-CA" class2="opls-CB" length="0.1404" k="392459.2" />
  <Bond class1="opls-CA" class2="opls-CN" length="0.14" k="392459.2" />
  <Bond class1="opls-CA" class2="opls-CT" length="0.151" k="265265.6" />
  <Bond class1="opls-CA" class2="opls-HA" length="0.108" k="307105.6" />
  <Bond class1="opls-CA" class2="opls-N2" length="0.134" k="402500.8" />
  <Bond class1="opls-CA" class2="opls-OH" length="0.1364" k="376560.0" />
  <Bond class1="opls-CB" class2="opls-CN" length="0.1419" k="374049.6" />
  <Bond class1="opls-CN" class2="opls-NA" length="0.138" k="358150.4" />
  <Bond class1="opls-CR" class2="opls-HA" length="0.108" k="307105.6" />
  <Bond class1="opls-CR" class2="opls-NA" length="0.1343" k="399153.6" />
  <Bond class1="opls-CR" class2="opls-NB" length="0.1335" k="408358.4" />
  <Bond class1="opls-CT" class2="opls-CT" length="0.1529" k="224262.4" />
  <Bond class1="opls-CT" class2="opls-CT_2" length="0.1529" k="224262.4" />
  <Bond class1="opls-CT" class2="opls-CT_3" length="0.1529" k="224262.4" />
  <Bond class1="opls-CT" class2="opls-CV" length="0.1504" k="265265.6" />
  <Bond class1="opls-CT" class2="opls-CW" length="0.1504" k="265265.6" />
  <Bond class1="opls-CT" class2="opls-CX" length="0.1504" k="265265.6" />
  <Bond class1="opls-CT" class2="opls-C_3" length="0.1522" k="265265.6" />
  <Bond class1="opls-CT" class2="opls-HC" length="0.109" k="284512.0" />
  <Bond class1="opls-CT" class2="opls-N" length="0.1449" k="282001.6" />
  <Bond class1="opls-CT" class2="opls-N2" length="0.1463" k="282001.6" />
  <Bond class1="opls-CT" class2="opls-N3" length="0.1471" k="307105.6" />
  <Bond class1="opls-CT" class2="opls-NT" length="0.1448" k="319657.6" />
  <Bond class1="opls-CT" class2="opls-OH" length="0.141" k="267776.0" />
  <Bond class1="opls-CT" class2="opls-S" length="0.181" k="185769.6" />
  <Bond class1="opls-CT" class2="opls-SH" length="0.181" k="185769.6" />
  <Bond class1="opls-CT_2" class2="opls-C_3" length="0.1522" k="265265.6" />
  <Bond class1="opls-CT_2" class2="opls-HC" length="0.109" k="284512.0" />
  <Bond class1="opls-CT_2" class2="opls-N" length="0.1449" k="282001.6" />
  <Bond class1="opls-CT_2" class2="opls-N3" length="0.1471" k="307105.6" />
  <Bond class1="opls-CT_3" class2="opls-HC" length="0.109" k="284512.0" />
  <Bond class1="opls-CT_3" class2="opls-N" length="0.1449" k="282001.6" />
  <Bond class1="opls-CT_3" class2="opls-N3" length="0.1471" k="307105.6" />
  <Bond class1="opls-CV" class2="opls-CW" length="0.137" k="435136.0" />
  <Bond class1="opls-CV" class2="opls-HA" length="0.108" k="307105.6" />
  <Bond class1="opls-CV" class2="opls-NB" length="0.1394" k="343088.0" />
  <Bond class1="opls-CW" class2="opls-HA" length="0.108" k="307105.6" />
  <Bond class1="opls-CW" class2="opls-NA" length="0.1381" k="357313.6" />
  <Bond class1="opls-CX" class2="opls-CX" length="0.137" k="435136.0" />
  <Bond class1="opls-CX" class2="opls-HA" length="0.108" k="307105.6" />
  <Bond class1="opls-CX" class2="opls-NA" length="0.1381" k="357313.6" />
  <Bond class1="opls-C_3" class2="opls-O2" length="0.125" k="548940.8" />
  <Bond class1="opls-H" class2="opls-N" length="0.101" k="363171.2" />
  <Bond class1="opls-H" class2="opls-NA" length="0.101" k="363171.2" />
  <Bond class1="opls-H" class2="opls-NT" length="0.101" k="363171.2" />
  <Bond class1="opls-H3" class2="opls-N2" length="0.101" k="363171.2" />
  <Bond class1="opls-H3" class2="opls-N3" length="0.101" k="363171.2" />
  <Bond class1="opls-HO" class2="opls-OH" length="0.0945" k="462750.4" />
  <Bond class1="opls-HS" class2="opls-SH" length="0.1336" k="229283.2" />
  <Bond class1="opls-S" class2="opls-S" length="0.2038" k="138908.8" />
 </HarmonicBondForce>
 <HarmonicAngleForce>
  <Angle class1="opls-C" class2="opls-CT" class3="opls-CT" angle="1.9390607989657" k="527.184" />
  <Angle class1="opls-C" class2="opls-CT" class3="opls-CT_2" angle="1.9390607989657" k="527.184" />
  <Angle class1="opls-C" class2="opls-CT" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-C" class2="opls-CT_2" class3="opls-CT" angle="1.9390607989657" k="527.184" />
  <Angle class1="opls-C" class2="opls-CT_2" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-C" class2="opls-CT_2" class3="opls-N" angle="1.9216075064457567" k="527.184" />
  <Angle class1="opls-C" class2="opls-CT_2" class3="opls-N3" angle="1.9408061282176945" k="669.44" />
  <Angle class1="opls-C" class2="opls-N" class3="opls-CT" angle="2.1275563581810877" k="418.4" />
  <Angle class1="opls-C" class2="opls-N" class3="opls-CT_2" angle="2.1275563581810877" k="418.4" />
  <Angle class1="opls-C" class2="opls-N" class3="opls-CT_3" angle="2.1275563581810877" k="418.4" />
  <Angle class1="opls-C" class2="opls-N" class3="opls-H" angle="2.090904443889207" k="292.88" />
  <Angle class1="opls-C" class2="opls-OH" class3="opls-HO" angle="1.9722220547535925" k="292.88" />
  <Angle class1="opls-C*" class2="opls-CB" class3="opls-CA" angle="2.3544491609403506" k="711.28" />
  <Angle class1="opls-C*" class2="opls-CB" class3="opls-CN" angle="1.8989182261698305" k="711.28" />
  <Angle class1="opls-C*" class2="opls-CT" class3="opls-CT_2" angle="2.0176006153054447" k="527.184" />
  <Angle class1="opls-C*" class2="opls-CT" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-C*" class2="opls-CW" class3="opls-HA" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-C*" class2="opls-CW" class3="opls-NA" angle="1.8971728969178363" k="585.76" />
  <Angle class1="opls-CA" class2="opls-CA" class3="opls-CA" angle="2.0943951023931953" k="527.184" />
  <Angle class1="opls-CA" class2="opls-CA" class3="opls-CB" angle="2.0943951023931953" k="527.184" />
  <Angle class1="opls-CA" class2="opls-CA" class3="opls-CN" angle="2.0943951023931953" k="711.28" />
  <Angle class1="opls-CA" class2="opls-CA" class3="opls-CT" angle="2.0943951023931953" k="585.76" />
  <Angle class1="opls-CA" class2="opls-CA" class3="opls-HA" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-CA" class2="opls-CA" class3="opls-OH" angle="2.0943951023931953" k="585.76" />
  <Angle class1="opls-CA" class2="opls-CB" class3="opls-CN" angle="2.028072590817411" k="711.28" />
  <Angle class1="opls-CA" class2="opls-CN" class3="opls-CB" angle="2.1415189921970423" k="711.28" />
  <Angle class1="opls-CA" class2="opls-CN" class3="opls-NA" angle="2.3177972466484698" k="585.76" />
  <Angle class1="opls-CA" class2="opls-CT" class3="opls-CT_2" angle="1.9896753472735358" k="527.184" />
  <Angle class1="opls-CA" class2="opls-CT" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-CA" class2="opls-N2" class3="opls-CT" angle="2.150245638457014" k="418.4" />
  <Angle class1="opls-CA" class2="opls-N2" class3="opls-H3" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-CA" class2="opls-OH" class3="opls-HO" angle="1.9722220547535925" k="292.88" />
  <Angle class1="opls-CB" class2="opls-C*" class3="opls-CT" angle="2.2444934180647076" k="585.76" />
  <Angle class1="opls-CB" class2="opls-C*" class3="opls-CW" angle="1.8570303241219668" k="711.28" />
  <Angle class1="opls-CB" class2="opls-CA" class3="opls-HA" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-CB" class2="opls-CN" class3="opls-NA" angle="1.8221237390820801" k="585.76" />
  <Angle class1="opls-CN" class2="opls-CA" class3="opls-HA" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-CN" class2="opls-NA" class3="opls-CW" angle="1.9477874452256716" k="585.76" />
  <Angle class1="opls-CN" class2="opls-NA" class3="opls-H" angle="2.1485003092050197" k="292.88" />
  <Angle class1="opls-CR" class2="opls-NA" class3="opls-CW" angle="1.9163715186897738" k="585.76" />
  <Angle class1="opls-CR" class2="opls-NA" class3="opls-CX" angle="1.9163715186897738" k="585.76" />
  <Angle class1="opls-CR" class2="opls-NA" class3="opls-H" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-CR" class2="opls-NB" class3="opls-CV" angle="1.9198621771937625" k="585.76" />
  <Angle class1="opls-CT" class2="opls-C" class3="opls-N" angle="2.035053907825388" k="585.76" />
  <Angle class1="opls-CT" class2="opls-C" class3="opls-O" angle="2.101376419401173" k="669.44" />
  <Angle class1="opls-CT" class2="opls-C" class3="opls-OH" angle="1.8849555921538759" k="585.76" />
  <Angle class1="opls-CT" class2="opls-C" class3="opls-O_3" angle="2.101376419401173" k="669.44" />
  <Angle class1="opls-CT" class2="opls-C*" class3="opls-CW" angle="2.181661564992912" k="585.76" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-CT" angle="1.9669860669976094" k="488.273" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-CT_2" angle="1.9669860669976094" k="488.273" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-CT_3" angle="1.9669860669976094" k="488.273" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-C_3" angle="1.9390607989657" k="527.184" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-HC" angle="1.932079481957723" k="313.8" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-N2" angle="1.9408061282176945" k="669.44" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-N3" angle="1.9408061282176945" k="669.44" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-NT" angle="1.9106119321581925" k="470.281" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-OH" angle="1.911135530933791" k="418.4" />
  <Angle class1="opls-CT" class2="opls-CT" class3="opls-S" angle="2.0018926520374962" k="418.4" />
  <Angle class1="opls-CT" class2="opls-CT_2" class3="opls-C_3" angle="1.9390607989657" k="527.184" />
  <Angle class1="opls-CT" class2="opls-CT_2" class3="opls-HC" angle="1.932079481957723" k="313.8" />
  <Angle class1="opls-CT" class2="opls-CT_2" class3="opls-N" angle="1.9146261894377796" k="669.44" />
  <Angle class1="opls-CT" class2="opls-CT_2" class3="opls-N3" angle="1.9408061282176945" k="669.44" />
  <Angle class1="opls-CT" class2="opls-CT_3" class3="opls-HC" angle="1.932079481957723" k="313.8" />
  <Angle class1="opls-CT" class2="opls-CT_3" class3="opls-N" angle="1.9146261894377796" k="669.44" />
  <Angle class1="opls-CT" class2="opls-CT_3" class3="opls-N3" angle="1.9408061282176945" k="669.44" />
  <Angle class1="opls-CT" class2="opls-CV" class3="opls-CW" angle="2.2811453323565885" k="585.76" />
  <Angle class1="opls-CT" class2="opls-CV" class3="opls-NB" angle="2.17293491873294" k="585.76" />
  <Angle class1="opls-CT" class2="opls-CW" class3="opls-CV" angle="2.2811453323565885" k="585.76" />
  <Angle class1="opls-CT" class2="opls-CW" class3="opls-NA" angle="2.1223203704251046" k="585.76" />
  <Angle class1="opls-CT" class2="opls-CX" class3="opls-CX" angle="2.2811453323565885" k="585.76" />
  <Angle class1="opls-CT" class2="opls-CX" class3="opls-NA" angle="2.1223203704251046" k="585.76" />
  <Angle class1="opls-CT" class2="opls-C_3" class3="opls-O2" angle="2.0420352248333655" k="585.76" />
  <Angle class1="opls-CT" class2="opls-N" class3="opls-H" angle="2.0664698343612864" k="317.984" />
  <Angle class1="opls-CT" class2="opls-N2" class3="opls-H3" angle="2.0664698343612864" k="292.88" />
  <Angle class1="opls-CT" class2="opls-N3" class3="opls-H3" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-CT" class2="opls-NT" class3="opls-H" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-CT" class2="opls-OH" class3="opls-HO" angle="1.8936822384138476" k="460.24" />
  <Angle class1="opls-CT" class2="opls-S" class3="opls-CT" angle="1.726130630222392" k="518.816" />
  <Angle class1="opls-CT" class2="opls-S" class3="opls-S" angle="1.8099064343181197" k="569.024" />
  <Angle class1="opls-CT" class2="opls-SH" class3="opls-HS" angle="1.6755160819145565" k="368.192" />
  <Angle class1="opls-CT_2" class2="opls-C" class3="opls-N" angle="2.035053907825388" k="585.76" />
  <Angle class1="opls-CT_2" class2="opls-C" class3="opls-O" angle="2.101376419401173" k="669.44" />
  <Angle class1="opls-CT_2" class2="opls-CT" class3="opls-CV" angle="1.9896753472735358" k="527.184" />
  <Angle class1="opls-CT_2" class2="opls-CT" class3="opls-CW" angle="1.9896753472735358" k="527.184" />
  <Angle class1="opls-CT_2" class2="opls-CT" class3="opls-CX" angle="1.9896753472735358" k="527.184" />
  <Angle class1="opls-CT_2" class2="opls-CT" class3="opls-C_3" angle="1.9390607989657" k="527.184" />
  <Angle class1="opls-CT_2" class2="opls-CT" class3="opls-HC" angle="1.932079481957723" k="313.8" />
  <Angle class1="opls-CT_2" class2="opls-CT" class3="opls-OH" angle="1.911135530933791" k="418.4" />
  <Angle class1="opls-CT_2" class2="opls-CT" class3="opls-S" angle="2.0018926520374962" k="418.4" />
  <Angle class1="opls-CT_2" class2="opls-CT" class3="opls-SH" angle="1.8954275676658419" k="418.4" />
  <Angle class1="opls-CT_2" class2="opls-C_3" class3="opls-O2" angle="2.0420352248333655" k="585.76" />
  <Angle class1="opls-CT_2" class2="opls-N" class3="opls-CT_3" angle="2.059488517353309" k="418.4" />
  <Angle class1="opls-CT_2" class2="opls-N" class3="opls-H" angle="2.0664698343612864" k="317.984" />
  <Angle class1="opls-CT_2" class2="opls-N3" class3="opls-CT_3" angle="1.9722220547535925" k="418.4" />
  <Angle class1="opls-CT_2" class2="opls-N3" class3="opls-H3" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-CT_3" class2="opls-CT" class3="opls-HC" angle="1.932079481957723" k="313.8" />
  <Angle class1="opls-CT_3" class2="opls-N3" class3="opls-H3" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-CV" class2="opls-CT" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-CV" class2="opls-CW" class3="opls-HA" angle="2.2811453323565885" k="292.88" />
  <Angle class1="opls-CV" class2="opls-CW" class3="opls-NA" angle="1.8552849948699723" k="585.76" />
  <Angle class1="opls-CW" class2="opls-CT" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-CW" class2="opls-CV" class3="opls-HA" angle="2.2375121010567303" k="292.88" />
  <Angle class1="opls-CW" class2="opls-CV" class3="opls-NB" angle="1.9373154697137058" k="585.76" />
  <Angle class1="opls-CW" class2="opls-NA" class3="opls-H" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-CX" class2="opls-CT" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-CX" class2="opls-CX" class3="opls-HA" angle="2.2811453323565885" k="292.88" />
  <Angle class1="opls-CX" class2="opls-CX" class3="opls-NA" angle="1.8552849948699723" k="585.76" />
  <Angle class1="opls-CX" class2="opls-NA" class3="opls-H" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-C_3" class2="opls-CT" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-C_3" class2="opls-CT_2" class3="opls-HC" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-C_3" class2="opls-CT_2" class3="opls-N" angle="1.9216075064457567" k="527.184" />
  <Angle class1="opls-C_3" class2="opls-CT_2" class3="opls-N3" angle="1.9408061282176945" k="669.44" />
  <Angle class1="opls-H" class2="opls-N" class3="opls-H" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-H" class2="opls-NT" class3="opls-H" angle="1.8570303241219668" k="364.845" />
  <Angle class1="opls-H3" class2="opls-N2" class3="opls-H3" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-H3" class2="opls-N3" class3="opls-H3" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HA" class2="opls-CR" class3="opls-NA" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-HA" class2="opls-CR" class3="opls-NB" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-HA" class2="opls-CV" class3="opls-NB" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-HA" class2="opls-CW" class3="opls-NA" angle="2.1223203704251046" k="292.88" />
  <Angle class1="opls-HA" class2="opls-CX" class3="opls-NA" angle="2.0943951023931953" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT" class3="opls-HC" angle="1.8814649336498872" k="276.144" />
  <Angle class1="opls-HC" class2="opls-CT" class3="opls-N" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT" class3="opls-N2" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT" class3="opls-N3" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT" class3="opls-NT" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT" class3="opls-OH" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT" class3="opls-S" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT" class3="opls-SH" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT_2" class3="opls-HC" angle="1.8814649336498872" k="276.144" />
  <Angle class1="opls-HC" class2="opls-CT_2" class3="opls-N" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT_2" class3="opls-N3" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT_3" class3="opls-HC" angle="1.8814649336498872" k="276.144" />
  <Angle class1="opls-HC" class2="opls-CT_3" class3="opls-N" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-HC" class2="opls-CT_3" class3="opls-N3" angle="1.911135530933791" k="292.88" />
  <Angle class1="opls-N" class2="opls-C" class3="opls-O" angle="2.1450096507010312" k="669.44" />
  <Angle class1="opls-N2" class2="opls-CA" class3="opls-N2" angle="2.0943951023931953" k="585.76" />
  <Angle class1="opls-NA" class2="opls-CR" class3="opls-NA" angle="2.0943951023931953" k="585.76" />
  <Angle class1="opls-NA" class2="opls-CR" class3="opls-NB" angle="2.0943951023931953" k="585.76" />
  <Angle class1="opls-O2" class2="opls-C_3" class3="opls-O2" angle="2.199114857512855" k="669.44" />
  <Angle class1="opls-OH" class2="opls-C" class3="opls-O_3" angle="2.111848394913139" k="669.44" />
 </HarmonicAngleForce>
 <RBTorsionForce>
  <Proper type1="opls-ARG-N-238" type2="opls-ARG-CA-224B" type3="opls-ARG-CB-136" type4="opls-ARG-CG-308" c0="10.23197" c1="3.52083" c2="-3.97899" c3="-9.77382" c4="0.0" c5="0.0" />
  <Proper type1="opls-ARG-CG-308" type2="opls-ARG-CB-136" type3="opls-ARG-CA-224B" type4="opls-ARG-C-235" c0="5.49778" c1="1.41838" c2="-6.91615" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ARG-N-287" type2="opls-ARG-CA-293B" type3="opls-ARG-CB-136" type4="opls-ARG-CG-308" c0="10.23197" c1="3.52083" c2="-3.97899" c3="-9.77382" c4="0.0" c5="0.0" />
  <Proper type1="opls-ARG-CG-308" type2="opls-ARG-CB-136" type3="opls-ARG-CA-293B" type4="opls-ARG-C-235" c0="5.49778" c1="1.41838" c2="-6.91615" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ARG-N-238" type2="opls-ARG-CA-283" type3="opls-ARG-CB-136" type4="opls-ARG-CG-308" c0="10.23197" c1="3.52083" c2="-3.97899" c3="-9.77382" c4="0.0" c5="0.0" />
  <Proper type1="opls-ARG-CG-308" type2="opls-ARG-CB-136" type3="opls-ARG-CA-283" type4="opls-ARG-C-271" c0="5.49778" c1="1.41838" c2="-6.91615" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ARG-N-287" type2="opls-ARG-CA-299" type3="opls-ARG-CB-136" type4="opls-ARG-CG-308" c0="10.23197" c1="3.52083" c2="-3.97899" c3="-9.77382" c4="0.0" c5="0.0" />
  <Proper type1="opls-ARG-CG-308" type2="opls-ARG-CB-136" type3="opls-ARG-CA-299" type4="opls-ARG-C-271" c0="5.49778" c1="1.41838" c2="-6.91615" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-N-238" type2="opls-ASN-CA-224B" type3="opls-ASN-CB-136" type4="opls-ASN-CG-235" c0="-7.02075" c1="16.4473" c2="2.83256" c3="-12.25912" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-CG-235" type2="opls-ASN-CB-136" type3="opls-ASN-CA-224B" type4="opls-ASN-C-235" c0="-4.52081" c1="-2.18614" c2="6.70695" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-CA-224B" type2="opls-ASN-CB-136" type3="opls-ASN-CG-235" type4="opls-ASN-ND2-237" c0="-9.49768" c1="-6.36386" c2="8.89936" c3="6.96218" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-N-287" type2="opls-ASN-CA-293B" type3="opls-ASN-CB-136" type4="opls-ASN-CG-235" c0="-7.02075" c1="16.4473" c2="2.83256" c3="-12.25912" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-CG-235" type2="opls-ASN-CB-136" type3="opls-ASN-CA-293B" type4="opls-ASN-C-235" c0="-4.52081" c1="-2.18614" c2="6.70695" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-CA-293B" type2="opls-ASN-CB-136" type3="opls-ASN-CG-235" type4="opls-ASN-ND2-237" c0="-9.49768" c1="-6.36386" c2="8.89936" c3="6.96218" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-N-238" type2="opls-ASN-CA-283" type3="opls-ASN-CB-136" type4="opls-ASN-CG-235" c0="-7.02075" c1="16.4473" c2="2.83256" c3="-12.25912" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-CG-235" type2="opls-ASN-CB-136" type3="opls-ASN-CA-283" type4="opls-ASN-C-271" c0="-4.52081" c1="-2.18614" c2="6.70695" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-CA-283" type2="opls-ASN-CB-136" type3="opls-ASN-CG-235" type4="opls-ASN-ND2-237" c0="-9.49768" c1="-6.36386" c2="8.89936" c3="6.96218" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-N-287" type2="opls-ASN-CA-299" type3="opls-ASN-CB-136" type4="opls-ASN-CG-235" c0="-7.02075" c1="16.4473" c2="2.83256" c3="-12.25912" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-CG-235" type2="opls-ASN-CB-136" type3="opls-ASN-CA-299" type4="opls-ASN-C-271" c0="-4.52081" c1="-2.18614" c2="6.70695" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASN-CA-299" type2="opls-ASN-CB-136" type3="opls-ASN-CG-235" type4="opls-ASN-ND2-237" c0="-9.49768" c1="-6.36386" c2="8.89936" c3="6.96218" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASP-N-238" type2="opls-ASP-CA-224B" type3="opls-ASP-CB-274" type4="opls-ASP-CG-271" c0="-6.01868" c1="7.57513" c2="-4.00827" c3="2.45182" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASP-CG-271" type2="opls-ASP-CB-274" type3="opls-ASP-CA-224B" type4="opls-ASP-C-235" c0="8.67552" c1="4.30743" c2="-12.98295" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASP-N-287" type2="opls-ASP-CA-293B" type3="opls-ASP-CB-274" type4="opls-ASP-CG-271" c0="-6.01868" c1="7.57513" c2="-4.00827" c3="2.45182" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASP-CG-271" type2="opls-ASP-CB-274" type3="opls-ASP-CA-293B" type4="opls-ASP-C-235" c0="8.67552" c1="4.30743" c2="-12.98295" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASP-N-238" type2="opls-ASP-CA-283" type3="opls-ASP-CB-274" type4="opls-ASP-CG-271" c0="-6.01868" c1="7.57513" c2="-4.00827" c3="2.45182" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASP-CG-271" type2="opls-ASP-CB-274" type3="opls-ASP-CA-283" type4="opls-ASP-C-271" c0="8.67552" c1="4.30743" c2="-12.98295" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASP-N-287" type2="opls-ASP-CA-299" type3="opls-ASP-CB-274" type4="opls-ASP-CG-271" c0="-6.01868" c1="7.57513" c2="-4.00827" c3="2.45182" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASP-CG-271" type2="opls-ASP-CB-274" type3="opls-ASP-CA-299" type4="opls-ASP-C-271" c0="8.67552" c1="4.30743" c2="-12.98295" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-N-238" type2="opls-GLN-CA-224B" type3="opls-GLN-CB-136" type4="opls-GLN-CG-136" c0="1.92464" c1="2.61081" c2="2.20079" c3="-6.73624" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-CG-136" type2="opls-GLN-CB-136" type3="opls-GLN-CA-224B" type4="opls-GLN-C-235" c0="-2.13384" c1="5.63166" c2="-3.49782" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-CB-136" type2="opls-GLN-CG-136" type3="opls-GLN-CD-235" type4="opls-GLN-NE2-237" c0="6.64001" c1="-10.55205" c2="-10.96626" c3="14.8783" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-N-287" type2="opls-GLN-CA-293B" type3="opls-GLN-CB-136" type4="opls-GLN-CG-136" c0="1.92464" c1="2.61081" c2="2.20079" c3="-6.73624" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-CG-136" type2="opls-GLN-CB-136" type3="opls-GLN-CA-293B" type4="opls-GLN-C-235" c0="-2.13384" c1="5.63166" c2="-3.49782" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-N-238" type2="opls-GLN-CA-283" type3="opls-GLN-CB-136" type4="opls-GLN-CG-136" c0="1.92464" c1="2.61081" c2="2.20079" c3="-6.73624" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-CG-136" type2="opls-GLN-CB-136" type3="opls-GLN-CA-283" type4="opls-GLN-C-271" c0="-2.13384" c1="5.63166" c2="-3.49782" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-N-287" type2="opls-GLN-CA-299" type3="opls-GLN-CB-136" type4="opls-GLN-CG-136" c0="1.92464" c1="2.61081" c2="2.20079" c3="-6.73624" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLN-CG-136" type2="opls-GLN-CB-136" type3="opls-GLN-CA-299" type4="opls-GLN-C-271" c0="-2.13384" c1="5.63166" c2="-3.49782" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLU-N-238" type2="opls-GLU-CA-224B" type3="opls-GLU-CB-136" type4="opls-GLU-CG-274" c0="8.79268" c1="-11.83444" c2="1.07529" c3="1.96648" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLU-CG-274" type2="opls-GLU-CB-136" type3="opls-GLU-CA-224B" type4="opls-GLU-C-235" c0="-5.77392" c1="3.38485" c2="2.38906" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLU-N-287" type2="opls-GLU-CA-293B" type3="opls-GLU-CB-136" type4="opls-GLU-CG-274" c0="8.79268" c1="-11.83444" c2="1.07529" c3="1.96648" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLU-CG-274" type2="opls-GLU-CB-136" type3="opls-GLU-CA-293B" type4="opls-GLU-C-235" c0="-5.77392" c1="3.38485" c2="2.38906" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLU-N-238" type2="opls-GLU-CA-283" type3="opls-GLU-CB-136" type4="opls-GLU-CG-274" c0="8.79268" c1="-11.83444" c2="1.07529" c3="1.96648" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLU-CG-274" type2="opls-GLU-CB-136" type3="opls-GLU-CA-283" type4="opls-GLU-C-271" c0="-5.77392" c1="3.38485" c2="2.38906" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLU-N-287" type2="opls-GLU-CA-299" type3="opls-GLU-CB-136" type4="opls-GLU-CG-274" c0="8.79268" c1="-11.83444" c2="1.07529" c3="1.96648" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLU-CG-274" type2="opls-GLU-CB-136" type3="opls-GLU-CA-299" type4="opls-GLU-C-271" c0="-5.77392" c1="3.38485" c2="2.38906" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-N-238" type2="opls-ILE-CA-224B" type3="opls-ILE-CB-137" type4="opls-ILE-CG1-136" c0="10.62108" c1="-2.26146" c2="-3.99154" c3="-4.3681" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-N-238" type2="opls-ILE-CA-224B" type3="opls-ILE-CB-137" type4="opls-ILE-CG2-135" c0="10.62108" c1="-2.26146" c2="-3.99154" c3="-4.3681" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-CG1-136" type2="opls-ILE-CB-137" type3="opls-ILE-CA-224B" type4="opls-ILE-C-235" c0="6.75716" c1="-1.41838" c2="-5.33879" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-CG2-135" type2="opls-ILE-CB-137" type3="opls-ILE-CA-224B" type4="opls-ILE-C-235" c0="6.75716" c1="-1.41838" c2="-5.33879" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-N-287" type2="opls-ILE-CA-293B" type3="opls-ILE-CB-137" type4="opls-ILE-CG1-136" c0="10.62108" c1="-2.26146" c2="-3.99154" c3="-4.3681" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-N-287" type2="opls-ILE-CA-293B" type3="opls-ILE-CB-137" type4="opls-ILE-CG2-135" c0="10.62108" c1="-2.26146" c2="-3.99154" c3="-4.3681" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-CG1-136" type2="opls-ILE-CB-137" type3="opls-ILE-CA-293B" type4="opls-ILE-C-235" c0="6.75716" c1="-1.41838" c2="-5.33879" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-CG2-135" type2="opls-ILE-CB-137" type3="opls-ILE-CA-293B" type4="opls-ILE-C-235" c0="6.75716" c1="-1.41838" c2="-5.33879" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-N-238" type2="opls-ILE-CA-283" type3="opls-ILE-CB-137" type4="opls-ILE-CG1-136" c0="10.62108" c1="-2.26146" c2="-3.99154" c3="-4.3681" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-N-238" type2="opls-ILE-CA-283" type3="opls-ILE-CB-137" type4="opls-ILE-CG2-135" c0="10.62108" c1="-2.26146" c2="-3.99154" c3="-4.3681" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-CG1-136" type2="opls-ILE-CB-137" type3="opls-ILE-CA-283" type4="opls-ILE-C-271" c0="6.75716" c1="-1.41838" c2="-5.33879" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-CG2-135" type2="opls-ILE-CB-137" type3="opls-ILE-CA-283" type4="opls-ILE-C-271" c0="6.75716" c1="-1.41838" c2="-5.33879" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-N-287" type2="opls-ILE-CA-299" type3="opls-ILE-CB-137" type4="opls-ILE-CG1-136" c0="10.62108" c1="-2.26146" c2="-3.99154" c3="-4.3681" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-N-287" type2="opls-ILE-CA-299" type3="opls-ILE-CB-137" type4="opls-ILE-CG2-135" c0="10.62108" c1="-2.26146" c2="-3.99154" c3="-4.3681" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-CG1-136" type2="opls-ILE-CB-137" type3="opls-ILE-CA-299" type4="opls-ILE-C-271" c0="6.75716" c1="-1.41838" c2="-5.33879" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ILE-CG2-135" type2="opls-ILE-CB-137" type3="opls-ILE-CA-299" type4="opls-ILE-C-271" c0="6.75716" c1="-1.41838" c2="-5.33879" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LEU-N-238" type2="opls-LEU-CA-224B" type3="opls-LEU-CB-136" type4="opls-LEU-CG-137" c0="2.57316" c1="3.49782" c2="-1.10039" c3="-4.97059" c4="0.0" c5="0.0" />
  <Proper type1="opls-LEU-CG-137" type2="opls-LEU-CB-136" type3="opls-LEU-CA-224B" type4="opls-LEU-C-235" c0="-0.82216" c1="1.12759" c2="-0.30544" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LEU-N-287" type2="opls-LEU-CA-293B" type3="opls-LEU-CB-136" type4="opls-LEU-CG-137" c0="2.57316" c1="3.49782" c2="-1.10039" c3="-4.97059" c4="0.0" c5="0.0" />
  <Proper type1="opls-LEU-CG-137" type2="opls-LEU-CB-136" type3="opls-LEU-CA-293B" type4="opls-LEU-C-235" c0="-0.82216" c1="1.12759" c2="-0.30544" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LEU-N-238" type2="opls-LEU-CA-283" type3="opls-LEU-CB-136" type4="opls-LEU-CG-137" c0="2.57316" c1="3.49782" c2="-1.10039" c3="-4.97059" c4="0.0" c5="0.0" />
  <Proper type1="opls-LEU-CG-137" type2="opls-LEU-CB-136" type3="opls-LEU-CA-283" type4="opls-LEU-C-271" c0="-0.82216" c1="1.12759" c2="-0.30544" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LEU-N-287" type2="opls-LEU-CA-299" type3="opls-LEU-CB-136" type4="opls-LEU-CG-137" c0="2.57316" c1="3.49782" c2="-1.10039" c3="-4.97059" c4="0.0" c5="0.0" />
  <Proper type1="opls-LEU-CG-137" type2="opls-LEU-CB-136" type3="opls-LEU-CA-299" type4="opls-LEU-C-271" c0="-0.82216" c1="1.12759" c2="-0.30544" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-MET-N-238" type2="opls-MET-CA-224B" type3="opls-MET-CB-136" type4="opls-MET-CG-210" c0="3.75096" c1="-3.73841" c2="-0.83261" c3="0.82006" c4="0.0" c5="0.0" />
  <Proper type1="opls-MET-CG-210" type2="opls-MET-CB-136" type3="opls-MET-CA-224B" type4="opls-MET-C-235" c0="-2.38488" c1="-0.80333" c2="3.18821" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-MET-N-287" type2="opls-MET-CA-293B" type3="opls-MET-CB-136" type4="opls-MET-CG-210" c0="3.75096" c1="-3.73841" c2="-0.83261" c3="0.82006" c4="0.0" c5="0.0" />
  <Proper type1="opls-MET-CG-210" type2="opls-MET-CB-136" type3="opls-MET-CA-293B" type4="opls-MET-C-235" c0="-2.38488" c1="-0.80333" c2="3.18821" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-MET-N-238" type2="opls-MET-CA-283" type3="opls-MET-CB-136" type4="opls-MET-CG-210" c0="3.75096" c1="-3.73841" c2="-0.83261" c3="0.82006" c4="0.0" c5="0.0" />
  <Proper type1="opls-MET-CG-210" type2="opls-MET-CB-136" type3="opls-MET-CA-283" type4="opls-MET-C-271" c0="-2.38488" c1="-0.80333" c2="3.18821" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-MET-N-287" type2="opls-MET-CA-299" type3="opls-MET-CB-136" type4="opls-MET-CG-210" c0="3.75096" c1="-3.73841" c2="-0.83261" c3="0.82006" c4="0.0" c5="0.0" />
  <Proper type1="opls-MET-CG-210" type2="opls-MET-CB-136" type3="opls-MET-CA-299" type4="opls-MET-C-271" c0="-2.38488" c1="-0.80333" c2="3.18821" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-N-238" type2="opls-SER-CA-224B" type3="opls-SER-CB-157" type4="opls-SER-OG-154" c0="9.89307" c1="-4.71746" c2="3.67774" c3="-8.85335" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-C-235" type2="opls-SER-CA-224B" type3="opls-SER-CB-157" type4="opls-SER-OG-154" c0="-15.47661" c1="11.82816" c2="3.64845" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-CA-224B" type2="opls-SER-CB-157" type3="opls-SER-OG-154" type4="opls-SER-HG-155" c0="-4.16308" c1="6.71114" c2="3.6359" c3="-6.18395" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-N-287" type2="opls-SER-CA-293B" type3="opls-SER-CB-157" type4="opls-SER-OG-154" c0="9.89307" c1="-4.71746" c2="3.67774" c3="-8.85335" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-C-235" type2="opls-SER-CA-293B" type3="opls-SER-CB-157" type4="opls-SER-OG-154" c0="-15.47661" c1="11.82816" c2="3.64845" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-CA-293B" type2="opls-SER-CB-157" type3="opls-SER-OG-154" type4="opls-SER-HG-155" c0="-4.16308" c1="6.71114" c2="3.6359" c3="-6.18395" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-N-238" type2="opls-SER-CA-283" type3="opls-SER-CB-157" type4="opls-SER-OG-154" c0="9.89307" c1="-4.71746" c2="3.67774" c3="-8.85335" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-C-271" type2="opls-SER-CA-283" type3="opls-SER-CB-157" type4="opls-SER-OG-154" c0="-15.47661" c1="11.82816" c2="3.64845" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-CA-283" type2="opls-SER-CB-157" type3="opls-SER-OG-154" type4="opls-SER-HG-155" c0="-4.16308" c1="6.71114" c2="3.6359" c3="-6.18395" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-N-287" type2="opls-SER-CA-299" type3="opls-SER-CB-157" type4="opls-SER-OG-154" c0="9.89307" c1="-4.71746" c2="3.67774" c3="-8.85335" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-C-271" type2="opls-SER-CA-299" type3="opls-SER-CB-157" type4="opls-SER-OG-154" c0="-15.47661" c1="11.82816" c2="3.64845" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-SER-CA-299" type2="opls-SER-CB-157" type3="opls-SER-OG-154" type4="opls-SER-HG-155" c0="-4.16308" c1="6.71114" c2="3.6359" c3="-6.18395" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-N-238" type2="opls-THR-CA-224B" type3="opls-THR-CB-158" type4="opls-THR-OG1-154" c0="9.89307" c1="-4.71746" c2="3.67774" c3="-8.85335" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-C-235" type2="opls-THR-CA-224B" type3="opls-THR-CB-158" type4="opls-THR-OG1-154" c0="-15.47661" c1="11.82816" c2="3.64845" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-CA-224B" type2="opls-THR-CB-158" type3="opls-THR-OG1-154" type4="opls-THR-HG1-155" c0="-4.16308" c1="6.71114" c2="3.6359" c3="-6.18395" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-N-287" type2="opls-THR-CA-293B" type3="opls-THR-CB-158" type4="opls-THR-OG1-154" c0="9.89307" c1="-4.71746" c2="3.67774" c3="-8.85335" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-C-235" type2="opls-THR-CA-293B" type3="opls-THR-CB-158" type4="opls-THR-OG1-154" c0="-15.47661" c1="11.82816" c2="3.64845" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-CA-293B" type2="opls-THR-CB-158" type3="opls-THR-OG1-154" type4="opls-THR-HG1-155" c0="-4.16308" c1="6.71114" c2="3.6359" c3="-6.18395" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-N-238" type2="opls-THR-CA-283" type3="opls-THR-CB-158" type4="opls-THR-OG1-154" c0="9.89307" c1="-4.71746" c2="3.67774" c3="-8.85335" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-C-271" type2="opls-THR-CA-283" type3="opls-THR-CB-158" type4="opls-THR-OG1-154" c0="-15.47661" c1="11.82816" c2="3.64845" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-CA-283" type2="opls-THR-CB-158" type3="opls-THR-OG1-154" type4="opls-THR-HG1-155" c0="-4.16308" c1="6.71114" c2="3.6359" c3="-6.18395" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-N-287" type2="opls-THR-CA-299" type3="opls-THR-CB-158" type4="opls-THR-OG1-154" c0="9.89307" c1="-4.71746" c2="3.67774" c3="-8.85335" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-C-271" type2="opls-THR-CA-299" type3="opls-THR-CB-158" type4="opls-THR-OG1-154" c0="-15.47661" c1="11.82816" c2="3.64845" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-THR-CA-299" type2="opls-THR-CB-158" type3="opls-THR-OG1-154" type4="opls-THR-HG1-155" c0="-4.16308" c1="6.71114" c2="3.6359" c3="-6.18395" c4="0.0" c5="0.0" />
  <Proper type1="opls-TRP-N-238" type2="opls-TRP-CA-224B" type3="opls-TRP-CB-136" type4="opls-TRP-CG-500" c0="-0.15899" c1="3.29699" c2="-2.35141" c3="-0.78659" c4="0.0" c5="0.0" />
  <Proper type1="opls-TRP-CG-500" type2="opls-TRP-CB-136" type3="opls-TRP-CA-224B" type4="opls-TRP-C-235" c0="-4.82834" c1="2.21334" c2="2.615" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-TRP-N-287" type2="opls-TRP-CA-293B" type3="opls-TRP-CB-136" type4="opls-TRP-CG-500" c0="-0.15899" c1="3.29699" c2="-2.35141" c3="-0.78659" c4="0.0" c5="0.0" />
  <Proper type1="opls-TRP-CG-500" type2="opls-TRP-CB-136" type3="opls-TRP-CA-293B" type4="opls-TRP-C-235" c0="-4.82834" c1="2.21334" c2="2.615" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-TRP-N-238" type2="opls-TRP-CA-283" type3="opls-TRP-CB-136" type4="opls-TRP-CG-500" c0="-0.15899" c1="3.29699" c2="-2.35141" c3="-0.78659" c4="0.0" c5="0.0" />
  <Proper type1="opls-TRP-CG-500" type2="opls-TRP-CB-136" type3="opls-TRP-CA-283" type4="opls-TRP-C-271" c0="-4.82834" c1="2.21334" c2="2.615" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-TRP-N-287" type2="opls-TRP-CA-299" type3="opls-TRP-CB-136" type4="opls-TRP-CG-500" c0="-0.15899" c1="3.29699" c2="-2.35141" c3="-0.78659" c4="0.0" c5="0.0" />
  <Proper type1="opls-TRP-CG-500" type2="opls-TRP-CB-136" type3="opls-TRP-CA-299" type4="opls-TRP-C-271" c0="-4.82834" c1="2.21334" c2="2.615" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-N-238" type2="opls-VAL-CA-224B" type3="opls-VAL-CB-137" type4="opls-VAL-CG1-135" c0="4.50199" c1="0.78241" c2="-1.60247" c3="-3.68192" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-N-238" type2="opls-VAL-CA-224B" type3="opls-VAL-CB-137" type4="opls-VAL-CG2-135" c0="4.50199" c1="0.78241" c2="-1.60247" c3="-3.68192" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-CG1-135" type2="opls-VAL-CB-137" type3="opls-VAL-CA-224B" type4="opls-VAL-C-235" c0="0.42259" c1="2.70705" c2="-3.12964" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-CG2-135" type2="opls-VAL-CB-137" type3="opls-VAL-CA-224B" type4="opls-VAL-C-235" c0="0.42259" c1="2.70705" c2="-3.12964" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-N-287" type2="opls-VAL-CA-293B" type3="opls-VAL-CB-137" type4="opls-VAL-CG1-135" c0="4.50199" c1="0.78241" c2="-1.60247" c3="-3.68192" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-N-287" type2="opls-VAL-CA-293B" type3="opls-VAL-CB-137" type4="opls-VAL-CG2-135" c0="4.50199" c1="0.78241" c2="-1.60247" c3="-3.68192" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-CG1-135" type2="opls-VAL-CB-137" type3="opls-VAL-CA-293B" type4="opls-VAL-C-235" c0="0.42259" c1="2.70705" c2="-3.12964" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-CG2-135" type2="opls-VAL-CB-137" type3="opls-VAL-CA-293B" type4="opls-VAL-C-235" c0="0.42259" c1="2.70705" c2="-3.12964" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-N-238" type2="opls-VAL-CA-283" type3="opls-VAL-CB-137" type4="opls-VAL-CG1-135" c0="4.50199" c1="0.78241" c2="-1.60247" c3="-3.68192" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-N-238" type2="opls-VAL-CA-283" type3="opls-VAL-CB-137" type4="opls-VAL-CG2-135" c0="4.50199" c1="0.78241" c2="-1.60247" c3="-3.68192" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-CG1-135" type2="opls-VAL-CB-137" type3="opls-VAL-CA-283" type4="opls-VAL-C-271" c0="0.42259" c1="2.70705" c2="-3.12964" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-CG2-135" type2="opls-VAL-CB-137" type3="opls-VAL-CA-283" type4="opls-VAL-C-271" c0="0.42259" c1="2.70705" c2="-3.12964" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-N-287" type2="opls-VAL-CA-299" type3="opls-VAL-CB-137" type4="opls-VAL-CG1-135" c0="4.50199" c1="0.78241" c2="-1.60247" c3="-3.68192" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-N-287" type2="opls-VAL-CA-299" type3="opls-VAL-CB-137" type4="opls-VAL-CG2-135" c0="4.50199" c1="0.78241" c2="-1.60247" c3="-3.68192" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-CG1-135" type2="opls-VAL-CB-137" type3="opls-VAL-CA-299" type4="opls-VAL-C-271" c0="0.42259" c1="2.70705" c2="-3.12964" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-VAL-CG2-135" type2="opls-VAL-CB-137" type3="opls-VAL-CA-299" type4="opls-VAL-C-271" c0="0.42259" c1="2.70705" c2="-3.12964" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-N-238" type2="opls-ASH-CA-224B" type3="opls-ASH-CB-136" type4="opls-ASH-CG-267" c0="-6.01868" c1="7.57513" c2="-4.00827" c3="2.45182" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-CG-267" type2="opls-ASH-CB-136" type3="opls-ASH-CA-224B" type4="opls-ASH-C-235" c0="8.67552" c1="4.30743" c2="-12.98295" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-CB-136" type2="opls-ASH-CG-267" type3="opls-ASH-OD2-268" type4="opls-ASH-HD2-270" c0="26.7776" c1="-6.276" c2="-20.5016" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-OD1-269" type2="opls-ASH-CG-267" type3="opls-ASH-OD2-268" type4="opls-ASH-HD2-270" c0="20.5016" c1="0.0" c2="-20.5016" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-N-287" type2="opls-ASH-CA-293B" type3="opls-ASH-CB-136" type4="opls-ASH-CG-267" c0="-6.01868" c1="7.57513" c2="-4.00827" c3="2.45182" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-CG-267" type2="opls-ASH-CB-136" type3="opls-ASH-CA-293B" type4="opls-ASH-C-235" c0="8.67552" c1="4.30743" c2="-12.98295" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-N-238" type2="opls-ASH-CA-283" type3="opls-ASH-CB-136" type4="opls-ASH-CG-267" c0="-6.01868" c1="7.57513" c2="-4.00827" c3="2.45182" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-CG-267" type2="opls-ASH-CB-136" type3="opls-ASH-CA-283" type4="opls-ASH-C-271" c0="8.67552" c1="4.30743" c2="-12.98295" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-N-287" type2="opls-ASH-CA-299" type3="opls-ASH-CB-136" type4="opls-ASH-CG-267" c0="-6.01868" c1="7.57513" c2="-4.00827" c3="2.45182" c4="0.0" c5="0.0" />
  <Proper type1="opls-ASH-CG-267" type2="opls-ASH-CB-136" type3="opls-ASH-CA-299" type4="opls-ASH-C-271" c0="8.67552" c1="4.30743" c2="-12.98295" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-N-238" type2="opls-GLH-CA-224B" type3="opls-GLH-CB-136" type4="opls-GLH-CG-136" c0="8.79268" c1="-11.83444" c2="1.07529" c3="1.96648" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-CG-136" type2="opls-GLH-CB-136" type3="opls-GLH-CA-224B" type4="opls-GLH-C-235" c0="-5.77392" c1="3.38485" c2="2.38906" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-CG-136" type2="opls-GLH-CD-267" type3="opls-GLH-OE2-268" type4="opls-GLH-HE2-270" c0="26.7776" c1="-6.276" c2="-20.5016" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-OE1-269" type2="opls-GLH-CD-267" type3="opls-GLH-OE2-268" type4="opls-GLH-HE2-270" c0="20.5016" c1="0.0" c2="-20.5016" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-N-287" type2="opls-GLH-CA-293B" type3="opls-GLH-CB-136" type4="opls-GLH-CG-136" c0="8.79268" c1="-11.83444" c2="1.07529" c3="1.96648" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-CG-136" type2="opls-GLH-CB-136" type3="opls-GLH-CA-293B" type4="opls-GLH-C-235" c0="-5.77392" c1="3.38485" c2="2.38906" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-N-238" type2="opls-GLH-CA-283" type3="opls-GLH-CB-136" type4="opls-GLH-CG-136" c0="8.79268" c1="-11.83444" c2="1.07529" c3="1.96648" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-CG-136" type2="opls-GLH-CB-136" type3="opls-GLH-CA-283" type4="opls-GLH-C-271" c0="-5.77392" c1="3.38485" c2="2.38906" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-N-287" type2="opls-GLH-CA-299" type3="opls-GLH-CB-136" type4="opls-GLH-CG-136" c0="8.79268" c1="-11.83444" c2="1.07529" c3="1.96648" c4="0.0" c5="0.0" />
  <Proper type1="opls-GLH-CG-136" type2="opls-GLH-CB-136" type3="opls-GLH-CA-299" type4="opls-GLH-C-271" c0="-5.77392" c1="3.38485" c2="2.38906" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYS-N-238" type2="opls-CYS-CA-224B" type3="opls-CYS-CB-206" type4="opls-CYS-SG-200" c0="3.40787" c1="-2.80537" c2="-0.35982" c3="-0.24267" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYS-C-235" type2="opls-CYS-CA-224B" type3="opls-CYS-CB-206" type4="opls-CYS-SG-200" c0="-16.25902" c1="9.08765" c2="7.17138" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYS-N-287" type2="opls-CYS-CA-293B" type3="opls-CYS-CB-206" type4="opls-CYS-SG-200" c0="3.40787" c1="-2.80537" c2="-0.35982" c3="-0.24267" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYS-C-235" type2="opls-CYS-CA-293B" type3="opls-CYS-CB-206" type4="opls-CYS-SG-200" c0="-16.25902" c1="9.08765" c2="7.17138" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYS-N-238" type2="opls-CYS-CA-283" type3="opls-CYS-CB-206" type4="opls-CYS-SG-200" c0="3.40787" c1="-2.80537" c2="-0.35982" c3="-0.24267" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYS-C-271" type2="opls-CYS-CA-283" type3="opls-CYS-CB-206" type4="opls-CYS-SG-200" c0="-16.25902" c1="9.08765" c2="7.17138" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYS-N-287" type2="opls-CYS-CA-299" type3="opls-CYS-CB-206" type4="opls-CYS-SG-200" c0="3.40787" c1="-2.80537" c2="-0.35982" c3="-0.24267" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYS-C-271" type2="opls-CYS-CA-299" type3="opls-CYS-CB-206" type4="opls-CYS-SG-200" c0="-16.25902" c1="9.08765" c2="7.17138" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYX-N-238" type2="opls-CYX-CA-224B" type3="opls-CYX-CB-214" type4="opls-CYX-SG-203" c0="3.40787" c1="-2.80537" c2="-0.35982" c3="-0.24267" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYX-C-235" type2="opls-CYX-CA-224B" type3="opls-CYX-CB-214" type4="opls-CYX-SG-203" c0="-16.25902" c1="9.08765" c2="7.17138" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYX-N-287" type2="opls-CYX-CA-293B" type3="opls-CYX-CB-214" type4="opls-CYX-SG-203" c0="3.40787" c1="-2.80537" c2="-0.35982" c3="-0.24267" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYX-C-235" type2="opls-CYX-CA-293B" type3="opls-CYX-CB-214" type4="opls-CYX-SG-203" c0="-16.25902" c1="9.08765" c2="7.17138" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYX-N-238" type2="opls-CYX-CA-283" type3="opls-CYX-CB-214" type4="opls-CYX-SG-203" c0="3.40787" c1="-2.80537" c2="-0.35982" c3="-0.24267" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYX-C-271" type2="opls-CYX-CA-283" type3="opls-CYX-CB-214" type4="opls-CYX-SG-203" c0="-16.25902" c1="9.08765" c2="7.17138" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYX-N-287" type2="opls-CYX-CA-299" type3="opls-CYX-CB-214" type4="opls-CYX-SG-203" c0="3.40787" c1="-2.80537" c2="-0.35982" c3="-0.24267" c4="0.0" c5="0.0" />
  <Proper type1="opls-CYX-C-271" type2="opls-CYX-CA-299" type3="opls-CYX-CB-214" type4="opls-CYX-SG-203" c0="-16.25902" c1="9.08765" c2="7.17138" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-N-238" type2="opls-HID-CA-224B" type3="opls-HID-CB-505" type4="opls-HID-CG-508" c0="1.21336" c1="3.30536" c2="-2.10036" c3="-2.41835" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-CG-508" type2="opls-HID-CB-505" type3="opls-HID-CA-224B" type4="opls-HID-C-235" c0="-3.16938" c1="3.36184" c2="-0.19246" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-CA-224B" type2="opls-HID-CB-505" type3="opls-HID-CG-508" type4="opls-HID-ND1-503" c0="0.38702" c1="5.52916" c2="-0.05858" c3="-5.8576" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-N-287" type2="opls-HID-CA-293B" type3="opls-HID-CB-505" type4="opls-HID-CG-508" c0="1.21336" c1="3.30536" c2="-2.10036" c3="-2.41835" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-CG-508" type2="opls-HID-CB-505" type3="opls-HID-CA-293B" type4="opls-HID-C-235" c0="-3.16938" c1="3.36184" c2="-0.19246" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-CA-293B" type2="opls-HID-CB-505" type3="opls-HID-CG-508" type4="opls-HID-ND1-503" c0="0.38702" c1="5.52916" c2="-0.05858" c3="-5.8576" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-N-238" type2="opls-HID-CA-283" type3="opls-HID-CB-505" type4="opls-HID-CG-508" c0="1.21336" c1="3.30536" c2="-2.10036" c3="-2.41835" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-CG-508" type2="opls-HID-CB-505" type3="opls-HID-CA-283" type4="opls-HID-C-271" c0="-3.16938" c1="3.36184" c2="-0.19246" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-CA-283" type2="opls-HID-CB-505" type3="opls-HID-CG-508" type4="opls-HID-ND1-503" c0="0.38702" c1="5.52916" c2="-0.05858" c3="-5.8576" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-N-287" type2="opls-HID-CA-299" type3="opls-HID-CB-505" type4="opls-HID-CG-508" c0="1.21336" c1="3.30536" c2="-2.10036" c3="-2.41835" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-CG-508" type2="opls-HID-CB-505" type3="opls-HID-CA-299" type4="opls-HID-C-271" c0="-3.16938" c1="3.36184" c2="-0.19246" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HID-CA-299" type2="opls-HID-CB-505" type3="opls-HID-CG-508" type4="opls-HID-ND1-503" c0="0.38702" c1="5.52916" c2="-0.05858" c3="-5.8576" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-N-238" type2="opls-HIE-CA-224B" type3="opls-HIE-CB-505" type4="opls-HIE-CG-507" c0="1.21336" c1="3.30536" c2="-2.10036" c3="-2.41835" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-CG-507" type2="opls-HIE-CB-505" type3="opls-HIE-CA-224B" type4="opls-HIE-C-235" c0="-3.16938" c1="3.36184" c2="-0.19246" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-CA-224B" type2="opls-HIE-CB-505" type3="opls-HIE-CG-507" type4="opls-HIE-ND1-511" c0="0.38702" c1="5.52916" c2="-0.05858" c3="-5.8576" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-N-287" type2="opls-HIE-CA-293B" type3="opls-HIE-CB-505" type4="opls-HIE-CG-507" c0="1.21336" c1="3.30536" c2="-2.10036" c3="-2.41835" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-CG-507" type2="opls-HIE-CB-505" type3="opls-HIE-CA-293B" type4="opls-HIE-C-235" c0="-3.16938" c1="3.36184" c2="-0.19246" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-CA-293B" type2="opls-HIE-CB-505" type3="opls-HIE-CG-507" type4="opls-HIE-ND1-511" c0="0.38702" c1="5.52916" c2="-0.05858" c3="-5.8576" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-N-238" type2="opls-HIE-CA-283" type3="opls-HIE-CB-505" type4="opls-HIE-CG-507" c0="1.21336" c1="3.30536" c2="-2.10036" c3="-2.41835" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-CG-507" type2="opls-HIE-CB-505" type3="opls-HIE-CA-283" type4="opls-HIE-C-271" c0="-3.16938" c1="3.36184" c2="-0.19246" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-CA-283" type2="opls-HIE-CB-505" type3="opls-HIE-CG-507" type4="opls-HIE-ND1-511" c0="0.38702" c1="5.52916" c2="-0.05858" c3="-5.8576" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-N-287" type2="opls-HIE-CA-299" type3="opls-HIE-CB-505" type4="opls-HIE-CG-507" c0="1.21336" c1="3.30536" c2="-2.10036" c3="-2.41835" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-CG-507" type2="opls-HIE-CB-505" type3="opls-HIE-CA-299" type4="opls-HIE-C-271" c0="-3.16938" c1="3.36184" c2="-0.19246" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIE-CA-299" type2="opls-HIE-CB-505" type3="opls-HIE-CG-507" type4="opls-HIE-ND1-511" c0="0.38702" c1="5.52916" c2="-0.05858" c3="-5.8576" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIP-N-238" type2="opls-HIP-CA-224B" type3="opls-HIP-CB-505" type4="opls-HIP-CG-510" c0="2.33258" c1="8.48724" c2="1.4644" c3="-12.28422" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIP-CG-510" type2="opls-HIP-CB-505" type3="opls-HIP-CA-224B" type4="opls-HIP-C-235" c0="3.85556" c1="-3.51247" c2="-0.34309" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIP-N-287" type2="opls-HIP-CA-293B" type3="opls-HIP-CB-505" type4="opls-HIP-CG-510" c0="2.33258" c1="8.48724" c2="1.4644" c3="-12.28422" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIP-CG-510" type2="opls-HIP-CB-505" type3="opls-HIP-CA-293B" type4="opls-HIP-C-235" c0="3.85556" c1="-3.51247" c2="-0.34309" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIP-N-238" type2="opls-HIP-CA-283" type3="opls-HIP-CB-505" type4="opls-HIP-CG-510" c0="2.33258" c1="8.48724" c2="1.4644" c3="-12.28422" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIP-CG-510" type2="opls-HIP-CB-505" type3="opls-HIP-CA-283" type4="opls-HIP-C-271" c0="3.85556" c1="-3.51247" c2="-0.34309" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIP-N-287" type2="opls-HIP-CA-299" type3="opls-HIP-CB-505" type4="opls-HIP-CG-510" c0="2.33258" c1="8.48724" c2="1.4644" c3="-12.28422" c4="0.0" c5="0.0" />
  <Proper type1="opls-HIP-CG-510" type2="opls-HIP-CB-505" type3="opls-HIP-CA-299" type4="opls-HIP-C-271" c0="3.85556" c1="-3.51247" c2="-0.34309" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-N-238" type2="opls-LYS-CA-224B" type3="opls-LYS-CB-136" type4="opls-LYS-CG-136" c0="1.27612" c1="1.16734" c2="0.89538" c3="-3.33884" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-CG-136" type2="opls-LYS-CB-136" type3="opls-LYS-CA-224B" type4="opls-LYS-C-235" c0="-6.91824" c1="4.67562" c2="2.24262" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-CD-136" type2="opls-LYS-CE-292" type3="opls-LYS-NZ-287" type4="opls-LYS-HZ1-290" c0="0.72592" c1="2.17777" c2="0.0" c3="-2.9037" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-CD-136" type2="opls-LYS-CE-292" type3="opls-LYS-NZ-287" type4="opls-LYS-HZ2-290" c0="0.72592" c1="2.17777" c2="0.0" c3="-2.9037" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-CD-136" type2="opls-LYS-CE-292" type3="opls-LYS-NZ-287" type4="opls-LYS-HZ3-290" c0="0.72592" c1="2.17777" c2="0.0" c3="-2.9037" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-N-287" type2="opls-LYS-CA-293B" type3="opls-LYS-CB-136" type4="opls-LYS-CG-136" c0="1.27612" c1="1.16734" c2="0.89538" c3="-3.33884" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-CG-136" type2="opls-LYS-CB-136" type3="opls-LYS-CA-293B" type4="opls-LYS-C-235" c0="-6.91824" c1="4.67562" c2="2.24262" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-N-238" type2="opls-LYS-CA-283" type3="opls-LYS-CB-136" type4="opls-LYS-CG-136" c0="1.27612" c1="1.16734" c2="0.89538" c3="-3.33884" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-CG-136" type2="opls-LYS-CB-136" type3="opls-LYS-CA-283" type4="opls-LYS-C-271" c0="-6.91824" c1="4.67562" c2="2.24262" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-N-287" type2="opls-LYS-CA-299" type3="opls-LYS-CB-136" type4="opls-LYS-CG-136" c0="1.27612" c1="1.16734" c2="0.89538" c3="-3.33884" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYS-CG-136" type2="opls-LYS-CB-136" type3="opls-LYS-CA-299" type4="opls-LYS-C-271" c0="-6.91824" c1="4.67562" c2="2.24262" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-N-238" type2="opls-LYN-CA-224B" type3="opls-LYN-CB-136" type4="opls-LYN-CG-136" c0="1.27612" c1="1.16734" c2="0.89538" c3="-3.33884" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-CG-136" type2="opls-LYN-CB-136" type3="opls-LYN-CA-224B" type4="opls-LYN-C-235" c0="-6.91824" c1="4.67562" c2="2.24262" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-CD-136" type2="opls-LYN-CE-906" type3="opls-LYN-NZ-900" type4="opls-LYN-HZ1-909" c0="0.72592" c1="2.17777" c2="0.0" c3="-2.9037" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-CD-136" type2="opls-LYN-CE-906" type3="opls-LYN-NZ-900" type4="opls-LYN-HZ2-909" c0="0.72592" c1="2.17777" c2="0.0" c3="-2.9037" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-N-287" type2="opls-LYN-CA-293B" type3="opls-LYN-CB-136" type4="opls-LYN-CG-136" c0="1.27612" c1="1.16734" c2="0.89538" c3="-3.33884" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-CG-136" type2="opls-LYN-CB-136" type3="opls-LYN-CA-293B" type4="opls-LYN-C-235" c0="-6.91824" c1="4.67562" c2="2.24262" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-N-238" type2="opls-LYN-CA-283" type3="opls-LYN-CB-136" type4="opls-LYN-CG-136" c0="1.27612" c1="1.16734" c2="0.89538" c3="-3.33884" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-CG-136" type2="opls-LYN-CB-136" type3="opls-LYN-CA-283" type4="opls-LYN-C-271" c0="-6.91824" c1="4.67562" c2="2.24262" c3="0.0" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-N-287" type2="opls-LYN-CA-299" type3="opls-LYN-CB-136" type4="opls-LYN-CG-136" c0="1.27612" c1="1.16734" c2="0.89538" c3="-3.33884" c4="0.0" c5="0.0" />
  <Proper type1="opls-LYN-CG-136" type2="opls-LYN-CB-136" type3="opls-LYN-CA-299" type4="opls-LYN-C-271" c0="-6.91824" c1="4.67562" c2="2.24262" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT" class3="opls-CT" class4="opls-CT_2" c0="-4.23421" c1="7.22159" c2="1.9079" c3="-4.89528" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT" class3="opls-CT" class4="opls-HC" c0="-0.2092" c1="-0.6276" c2="0.0" c3="0.8368" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="-0.15899" c1="-0.47698" c2="0.0" c3="0.63596" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT_2" class3="opls-CT" class4="opls-CA" c0="-4.23421" c1="7.22159" c2="1.9079" c3="-4.89528" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT_2" class3="opls-CT" class4="opls-CT" c0="-4.23421" c1="7.22159" c2="1.9079" c3="-4.89528" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT_2" class3="opls-CT" class4="opls-HC" c0="-0.15899" c1="-0.47698" c2="0.0" c3="0.63596" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT_2" class3="opls-N" class4="opls-C" c0="-10.35749" c1="-29.58716" c2="-1.16734" c3="41.11199" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT_2" class3="opls-N" class4="opls-CT_3" c0="-5.72371" c1="-18.33847" c2="-5.23419" c3="29.29636" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT_2" class3="opls-N" class4="opls-H" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT_2" class3="opls-N3" class4="opls-CT_3" c0="-5.72371" c1="-18.33847" c2="-5.23419" c3="29.29636" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-CT_2" class3="opls-N3" class4="opls-H3" c0="0.72592" c1="2.17777" c2="0.0" c3="-2.9037" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-N" class3="opls-CT" class4="opls-HC" c0="-0.29079" c1="-0.87237" c2="0.0" c3="1.16315" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-N" class3="opls-CT_2" class4="opls-CT" c0="15.70255" c1="31.75656" c2="-3.66936" c3="-43.78975" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-N" class3="opls-CT_2" class4="opls-C_3" c0="-10.35749" c1="-29.58716" c2="-1.16734" c3="41.11199" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-N" class3="opls-CT_2" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-N" class3="opls-CT_3" class4="opls-CT" c0="15.70255" c1="31.75656" c2="-3.66936" c3="-43.78975" c4="0.0" c5="0.0" />
  <Proper class1="opls-C" class2="opls-N" class3="opls-CT_3" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C*" class2="opls-CB" class3="opls-CA" class4="opls-CA" c0="29.288" c1="0.0" c2="-29.288" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C*" class2="opls-CB" class3="opls-CA" class4="opls-HA" c0="29.288" c1="0.0" c2="-29.288" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C*" class2="opls-CB" class3="opls-CN" class4="opls-CA" c0="25.104" c1="0.0" c2="-25.104" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C*" class2="opls-CB" class3="opls-CN" class4="opls-NA" c0="25.104" c1="0.0" c2="-25.104" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C*" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="0.9665" c1="2.89951" c2="0.0" c3="-3.86601" c4="0.0" c5="0.0" />
  <Proper class1="opls-C*" class2="opls-CW" class3="opls-NA" class4="opls-CN" c0="12.552" c1="0.0" c2="-12.552" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C*" class2="opls-CW" class3="opls-NA" class4="opls-H" c0="12.552" c1="0.0" c2="-12.552" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CA" class4="opls-CA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CA" class4="opls-CB" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CA" class4="opls-CN" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CA" class4="opls-CT" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CA" class4="opls-HA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CA" class4="opls-OH" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CB" class4="opls-CN" c0="29.288" c1="0.0" c2="-29.288" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CN" class4="opls-CB" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CN" class4="opls-NA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CT" class4="opls-CT_2" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-CT" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CA" class3="opls-OH" class4="opls-HO" c0="7.03749" c1="0.0" c2="-7.03749" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CB" class3="opls-C*" class4="opls-CT" c0="14.0164" c1="0.0" c2="-14.0164" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CB" class3="opls-C*" class4="opls-CW" c0="14.0164" c1="0.0" c2="-14.0164" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CB" class3="opls-CN" class4="opls-CA" c0="25.104" c1="0.0" c2="-25.104" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CB" class3="opls-CN" class4="opls-NA" c0="25.104" c1="0.0" c2="-25.104" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CN" class3="opls-NA" class4="opls-CW" c0="12.7612" c1="0.0" c2="-12.7612" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CN" class3="opls-NA" class4="opls-H" c0="12.7612" c1="0.0" c2="-12.7612" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CT" class3="opls-CT_2" class4="opls-C_3" c0="-9.08346" c1="9.75709" c2="3.4518" c3="-4.12542" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="0.9665" c1="2.89951" c2="0.0" c3="-3.86601" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CT" class3="opls-CT_2" class4="opls-N" c0="-0.76567" c1="2.70705" c2="4.02501" c3="-5.96639" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-CT" class3="opls-CT_2" class4="opls-N3" c0="-0.76567" c1="2.70705" c2="4.02501" c3="-5.96639" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-N2" class3="opls-CT" class4="opls-CT" c0="3.80117" c1="-6.95172" c2="-1.01671" c3="4.16726" c4="0.0" c5="0.0" />
  <Proper class1="opls-CA" class2="opls-N2" class3="opls-CT" class4="opls-HC" c0="0.37028" c1="1.11086" c2="0.0" c3="-1.48114" c4="0.0" c5="0.0" />
  <Proper class1="opls-CB" class2="opls-C*" class3="opls-CT" class4="opls-CT_2" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CB" class2="opls-C*" class3="opls-CT" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CB" class2="opls-C*" class3="opls-CW" class4="opls-HA" c0="54.6012" c1="0.0" c2="-54.6012" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CB" class2="opls-C*" class3="opls-CW" class4="opls-NA" c0="54.6012" c1="0.0" c2="-54.6012" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CB" class2="opls-CA" class3="opls-CA" class4="opls-HA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CB" class2="opls-CN" class3="opls-CA" class4="opls-HA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CB" class2="opls-CN" class3="opls-NA" class4="opls-CW" c0="12.7612" c1="0.0" c2="-12.7612" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CB" class2="opls-CN" class3="opls-NA" class4="opls-H" c0="12.7612" c1="0.0" c2="-12.7612" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CN" class2="opls-CA" class3="opls-CA" class4="opls-HA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CN" class2="opls-CB" class3="opls-C*" class4="opls-CT" c0="14.0164" c1="0.0" c2="-14.0164" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CN" class2="opls-CB" class3="opls-C*" class4="opls-CW" c0="14.0164" c1="0.0" c2="-14.0164" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CN" class2="opls-CB" class3="opls-CA" class4="opls-HA" c0="29.288" c1="0.0" c2="-29.288" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CN" class2="opls-NA" class3="opls-CW" class4="opls-HA" c0="12.552" c1="0.0" c2="-12.552" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NA" class3="opls-CW" class4="opls-CT" c0="13.3888" c1="0.0" c2="-13.3888" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NA" class3="opls-CW" class4="opls-CV" c0="13.3888" c1="0.0" c2="-13.3888" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NA" class3="opls-CW" class4="opls-HA" c0="13.3888" c1="0.0" c2="-13.3888" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NA" class3="opls-CX" class4="opls-CT" c0="11.7152" c1="0.0" c2="-11.7152" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NA" class3="opls-CX" class4="opls-CX" c0="11.7152" c1="0.0" c2="-11.7152" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NA" class3="opls-CX" class4="opls-HA" c0="13.3888" c1="0.0" c2="-13.3888" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NB" class3="opls-CV" class4="opls-CT" c0="20.0832" c1="0.0" c2="-20.0832" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NB" class3="opls-CV" class4="opls-CW" c0="20.0832" c1="0.0" c2="-20.0832" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CR" class2="opls-NB" class3="opls-CV" class4="opls-HA" c0="20.0832" c1="0.0" c2="-20.0832" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-C" class3="opls-N" class4="opls-CT" c0="30.28798" c1="-4.8116" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-C" class3="opls-N" class4="opls-CT_2" c0="30.28798" c1="-4.8116" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-C" class3="opls-N" class4="opls-CT_3" c0="30.28798" c1="-4.8116" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-C" class3="opls-N" class4="opls-H" c0="20.5016" c1="0.0" c2="-20.5016" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-C*" class3="opls-CW" class4="opls-HA" c0="54.6012" c1="0.0" c2="-54.6012" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-C*" class3="opls-CW" class4="opls-NA" c0="54.6012" c1="0.0" c2="-54.6012" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CA" class3="opls-CA" class4="opls-HA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-C" class4="opls-O" c0="4.87855" c1="0.0" c2="-4.87855" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-C" class4="opls-OH" c0="5.31786" c1="0.7322" c2="-2.28446" c3="-3.7656" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-C" class4="opls-O_3" c0="2.28446" c1="0.0" c2="-2.28446" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT" class4="opls-CT" c0="2.9288" c1="-1.4644" c2="0.2092" c3="-1.6736" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT" class4="opls-CT_2" c0="2.9288" c1="-1.4644" c2="0.2092" c3="-1.6736" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT" class4="opls-HC" c0="0.6276" c1="1.8828" c2="0.0" c3="-2.5104" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT" class4="opls-N2" c0="5.77183" c1="-2.67148" c2="0.95814" c3="-4.05848" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT" class4="opls-N3" c0="5.77183" c1="-2.67148" c2="0.95814" c3="-4.05848" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT" class4="opls-NT" c0="3.33465" c1="-1.55226" c2="2.82001" c3="-4.6024" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT_2" class4="opls-C_3" c0="-9.08346" c1="9.75709" c2="3.4518" c3="-4.12542" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="0.6276" c1="1.8828" c2="0.0" c3="-2.5104" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT_2" class4="opls-N" c0="-0.76567" c1="2.70705" c2="4.02501" c3="-5.96639" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT_2" class4="opls-N3" c0="-0.76567" c1="2.70705" c2="4.02501" c3="-5.96639" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT_3" class4="opls-HC" c0="0.6276" c1="1.8828" c2="0.0" c3="-2.5104" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT_3" class4="opls-N" c0="-0.76567" c1="2.70705" c2="4.02501" c3="-5.96639" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-CT_3" class4="opls-N3" c0="-0.76567" c1="2.70705" c2="4.02501" c3="-5.96639" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-C_3" class4="opls-O2" c0="3.43088" c1="0.0" c2="-3.43088" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-N2" class4="opls-H3" c0="-1.26775" c1="3.02085" c2="1.74473" c3="-3.49782" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-OH" class4="opls-HO" c0="-0.4435" c1="3.83255" c2="0.72801" c3="-4.11705" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT" class3="opls-S" class4="opls-CT" c0="0.9414" c1="2.31375" c2="2.40999" c3="-5.66514" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_2" class3="opls-C" class4="opls-N" c0="5.00825" c1="-1.6987" c2="-0.37238" c3="-2.93716" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_2" class3="opls-C" class4="opls-O" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_2" class3="opls-C_3" class4="opls-O2" c0="3.43088" c1="0.0" c2="-3.43088" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_2" class3="opls-N" class4="opls-CT_3" c0="6.87222" c1="-9.94328" c2="3.07105" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_2" class3="opls-N" class4="opls-H" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_2" class3="opls-N3" class4="opls-CT_3" c0="6.87222" c1="-9.94328" c2="3.07105" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_2" class3="opls-N3" class4="opls-H3" c0="0.72592" c1="2.17777" c2="0.0" c3="-2.9037" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_3" class3="opls-N" class4="opls-CT_2" c0="-8.97677" c1="-76.68644" c2="-8.61067" c3="94.27389" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_3" class3="opls-N3" class4="opls-CT_2" c0="-8.97677" c1="-76.68644" c2="-8.61067" c3="94.27389" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CT_3" class3="opls-N3" class4="opls-H3" c0="-1.26775" c1="3.02085" c2="1.74473" c3="-3.49782" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CV" class3="opls-CW" class4="opls-HA" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CV" class3="opls-CW" class4="opls-NA" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CW" class3="opls-CV" class4="opls-HA" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CW" class3="opls-CV" class4="opls-NB" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CW" class3="opls-NA" class4="opls-H" c0="13.3888" c1="0.0" c2="-13.3888" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CX" class3="opls-CX" class4="opls-HA" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CX" class3="opls-CX" class4="opls-NA" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-CX" class3="opls-NA" class4="opls-H" c0="11.7152" c1="0.0" c2="-11.7152" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-N" class3="opls-C" class4="opls-CT_2" c0="30.28798" c1="-4.8116" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-N" class3="opls-C" class4="opls-O" c0="25.47638" c1="0.0" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-N2" class3="opls-CA" class4="opls-N2" c0="33.20422" c1="0.0" c2="-33.20422" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-S" class3="opls-CT" class4="opls-HC" c0="1.35352" c1="4.06057" c2="0.0" c3="-5.4141" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT" class2="opls-S" class3="opls-S" class4="opls-CT" c0="-27.45332" c1="10.70058" c2="31.02018" c3="-14.26744" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-C" class3="opls-N" class4="opls-CT_2" c0="30.28798" c1="-4.8116" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-C" class3="opls-N" class4="opls-CT_3" c0="30.28798" c1="-4.8116" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-C" class3="opls-N" class4="opls-H" c0="20.5016" c1="0.0" c2="-20.5016" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-C" class4="opls-O" c0="4.87855" c1="0.0" c2="-4.87855" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-C" class4="opls-OH" c0="5.31786" c1="0.7322" c2="-2.28446" c3="-3.7656" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-C" class4="opls-O_3" c0="2.28446" c1="0.0" c2="-2.28446" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-C*" class4="opls-CW" c0="-1.49369" c1="1.49369" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-CT" class4="opls-CT_3" c0="2.9288" c1="-1.4644" c2="0.2092" c3="-1.6736" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-CT" class4="opls-C_3" c0="-9.08346" c1="9.75709" c2="3.4518" c3="-4.12542" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-CT" class4="opls-HC" c0="0.6276" c1="1.8828" c2="0.0" c3="-2.5104" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-CT" class4="opls-S" c0="3.42461" c1="-3.85974" c2="2.59408" c3="-2.15895" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-CV" class4="opls-CW" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-CW" class4="opls-CV" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-CX" class4="opls-CX" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-CX" class4="opls-NA" c0="4.73838" c1="-1.52507" c2="1.30541" c3="-4.51872" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-C_3" class4="opls-O2" c0="2.28446" c1="0.0" c2="-2.28446" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-S" class4="opls-S" c0="2.51876" c1="1.80749" c2="3.49782" c3="-7.82408" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-CT" class3="opls-SH" class4="opls-HS" c0="-1.50624" c1="5.37225" c2="1.17989" c3="-5.0459" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-N" class3="opls-C" class4="opls-O" c0="25.47638" c1="0.0" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-N" class3="opls-CT_3" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_2" class2="opls-N3" class3="opls-CT_3" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_3" class2="opls-CT" class3="opls-CT" class4="opls-HC" c0="0.6276" c1="1.8828" c2="0.0" c3="-2.5104" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_3" class2="opls-N" class3="opls-C" class4="opls-O" c0="25.47638" c1="0.0" c2="-25.47638" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_3" class2="opls-N" class3="opls-CT_2" class4="opls-C_3" c0="-5.72371" c1="-18.33847" c2="-5.23419" c3="29.29636" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_3" class2="opls-N" class3="opls-CT_2" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CT_3" class2="opls-N3" class3="opls-CT_2" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CV" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="0.9665" c1="2.89951" c2="0.0" c3="-3.86601" c4="0.0" c5="0.0" />
  <Proper class1="opls-CV" class2="opls-CW" class3="opls-CT" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CV" class2="opls-CW" class3="opls-NA" class4="opls-H" c0="13.3888" c1="0.0" c2="-13.3888" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CV" class2="opls-NB" class3="opls-CR" class4="opls-HA" c0="41.84" c1="0.0" c2="-41.84" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CV" class2="opls-NB" class3="opls-CR" class4="opls-NA" c0="41.84" c1="0.0" c2="-41.84" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CW" class2="opls-C*" class3="opls-CT" class4="opls-HC" c0="-1.00416" c1="-3.01248" c2="0.0" c3="4.01664" c4="0.0" c5="0.0" />
  <Proper class1="opls-CW" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="0.9665" c1="2.89951" c2="0.0" c3="-3.86601" c4="0.0" c5="0.0" />
  <Proper class1="opls-CW" class2="opls-CV" class3="opls-CT" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CW" class2="opls-NA" class3="opls-CR" class4="opls-HA" c0="19.4556" c1="0.0" c2="-19.4556" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CW" class2="opls-NA" class3="opls-CR" class4="opls-NB" c0="19.4556" c1="0.0" c2="-19.4556" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CX" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="0.9665" c1="2.89951" c2="0.0" c3="-3.86601" c4="0.0" c5="0.0" />
  <Proper class1="opls-CX" class2="opls-CX" class3="opls-CT" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CX" class2="opls-CX" class3="opls-NA" class4="opls-H" c0="11.7152" c1="0.0" c2="-11.7152" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CX" class2="opls-NA" class3="opls-CR" class4="opls-HA" c0="19.4556" c1="0.0" c2="-19.4556" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-CX" class2="opls-NA" class3="opls-CR" class4="opls-NA" c0="19.4556" c1="0.0" c2="-19.4556" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C_3" class2="opls-CT" class3="opls-CT" class4="opls-HC" c0="-0.4707" c1="-1.4121" c2="0.0" c3="1.8828" c4="0.0" c5="0.0" />
  <Proper class1="opls-C_3" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="-0.15899" c1="-0.47698" c2="0.0" c3="0.63596" c4="0.0" c5="0.0" />
  <Proper class1="opls-C_3" class2="opls-CT_2" class3="opls-CT" class4="opls-HC" c0="-0.4707" c1="-1.4121" c2="0.0" c3="1.8828" c4="0.0" c5="0.0" />
  <Proper class1="opls-C_3" class2="opls-CT_2" class3="opls-N" class4="opls-H" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-C_3" class2="opls-CT_2" class3="opls-N3" class4="opls-H3" c0="0.72592" c1="2.17777" c2="0.0" c3="-2.9037" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-N" class3="opls-C" class4="opls-O" c0="20.5016" c1="0.0" c2="-20.5016" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-N" class3="opls-CT" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-N" class3="opls-CT_2" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-NA" class3="opls-CR" class4="opls-HA" c0="19.4556" c1="0.0" c2="-19.4556" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-NA" class3="opls-CR" class4="opls-NA" c0="19.4556" c1="0.0" c2="-19.4556" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-NA" class3="opls-CR" class4="opls-NB" c0="19.4556" c1="0.0" c2="-19.4556" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-NA" class3="opls-CW" class4="opls-HA" c0="12.552" c1="0.0" c2="-12.552" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-NA" class3="opls-CX" class4="opls-HA" c0="13.3888" c1="0.0" c2="-13.3888" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H" class2="opls-NT" class3="opls-CT" class4="opls-HC" c0="0.8368" c1="2.5104" c2="0.0" c3="-3.3472" c4="0.0" c5="0.0" />
  <Proper class1="opls-H3" class2="opls-N2" class3="opls-CA" class4="opls-N2" c0="16.3176" c1="0.0" c2="-16.3176" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H3" class2="opls-N2" class3="opls-CT" class4="opls-HC" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-H3" class2="opls-N3" class3="opls-CT" class4="opls-HC" c0="0.54601" c1="1.63803" c2="0.0" c3="-2.18405" c4="0.0" c5="0.0" />
  <Proper class1="opls-H3" class2="opls-N3" class3="opls-CT_2" class4="opls-HC" c0="0.54601" c1="1.63803" c2="0.0" c3="-2.18405" c4="0.0" c5="0.0" />
  <Proper class1="opls-H3" class2="opls-N3" class3="opls-CT_3" class4="opls-HC" c0="0.54601" c1="1.63803" c2="0.0" c3="-2.18405" c4="0.0" c5="0.0" />
  <Proper class1="opls-HA" class2="opls-CA" class3="opls-CA" class4="opls-HA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HA" class2="opls-CA" class3="opls-CA" class4="opls-OH" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HA" class2="opls-CA" class3="opls-CN" class4="opls-NA" c0="30.334" c1="0.0" c2="-30.334" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HA" class2="opls-CV" class3="opls-CW" class4="opls-NA" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HA" class2="opls-CW" class3="opls-CV" class4="opls-NB" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HA" class2="opls-CX" class3="opls-CX" class4="opls-NA" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-C" class4="opls-N" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-C" class4="opls-O" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-C" class4="opls-OH" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-C" class4="opls-O_3" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT" class4="opls-HC" c0="0.6276" c1="1.8828" c2="0.0" c3="-2.5104" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT" class4="opls-N2" c0="-1.21755" c1="-3.65264" c2="0.0" c3="4.87018" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT" class4="opls-N3" c0="0.80333" c1="2.40999" c2="0.0" c3="-3.21331" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT" class4="opls-NT" c0="-4.09614" c1="5.08775" c2="2.96645" c3="-3.95806" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT" class4="opls-OH" c0="0.97905" c1="2.93716" c2="0.0" c3="-3.91622" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT" class4="opls-S" c0="0.94559" c1="2.83675" c2="0.0" c3="-3.78234" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT_2" class4="opls-HC" c0="0.6276" c1="1.8828" c2="0.0" c3="-2.5104" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT_2" class4="opls-N" c0="0.97069" c1="2.91206" c2="0.0" c3="-3.88275" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT_2" class4="opls-N3" c0="0.97069" c1="2.91206" c2="0.0" c3="-3.88275" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT_3" class4="opls-HC" c0="0.6276" c1="1.8828" c2="0.0" c3="-2.5104" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT_3" class4="opls-N" c0="0.97069" c1="2.91206" c2="0.0" c3="-3.88275" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CT_3" class4="opls-N3" c0="0.97069" c1="2.91206" c2="0.0" c3="-3.88275" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CV" class4="opls-NB" c0="0.87864" c1="2.63592" c2="0.0" c3="-3.51456" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CW" class4="opls-NA" c0="0.87864" c1="2.63592" c2="0.0" c3="-3.51456" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-CX" class4="opls-NA" c0="0.87864" c1="2.63592" c2="0.0" c3="-3.51456" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-C_3" class4="opls-O2" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-OH" class4="opls-HO" c0="0.9414" c1="2.8242" c2="0.0" c3="-3.7656" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-S" class4="opls-S" c0="1.16734" c1="3.50201" c2="0.0" c3="-4.66935" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT" class3="opls-SH" class4="opls-HS" c0="1.00416" c1="3.01248" c2="0.0" c3="-4.01664" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT_2" class3="opls-C" class4="opls-N" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT_2" class3="opls-C" class4="opls-O" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT_2" class3="opls-CT" class4="opls-OH" c0="0.97905" c1="2.93716" c2="0.0" c3="-3.91622" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT_2" class3="opls-CT" class4="opls-S" c0="0.94559" c1="2.83675" c2="0.0" c3="-3.78234" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT_2" class3="opls-CT" class4="opls-SH" c0="0.94559" c1="2.83675" c2="0.0" c3="-3.78234" c4="0.0" c5="0.0" />
  <Proper class1="opls-HC" class2="opls-CT_2" class3="opls-C_3" class4="opls-O2" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-N" class2="opls-C" class3="opls-CT_2" class4="opls-N" c0="10.36376" c1="-6.60654" c2="-10.49347" c3="6.73624" c4="0.0" c5="0.0" />
  <Proper class1="opls-N" class2="opls-C" class3="opls-CT_2" class4="opls-N3" c0="10.36376" c1="-6.60654" c2="-10.49347" c3="6.73624" c4="0.0" c5="0.0" />
  <Proper class1="opls-N" class2="opls-CT_2" class3="opls-C" class4="opls-O" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-N" class2="opls-CT_2" class3="opls-C_3" class4="opls-O2" c0="3.43088" c1="0.0" c2="-3.43088" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-N3" class2="opls-CT_2" class3="opls-C" class4="opls-O" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-N3" class2="opls-CT_2" class3="opls-C_3" class4="opls-O2" c0="0.0" c1="0.0" c2="0.0" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-NA" class2="opls-CW" class3="opls-CV" class4="opls-NB" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
  <Proper class1="opls-NA" class2="opls-CX" class3="opls-CX" class4="opls-NA" c0="44.978" c1="0.0" c2="-44.978" c3="0.0" c4="0.0" c5="0.0" />
 </RBTorsionForce>
 <PeriodicTorsionForce ordering="amber">
  <Improper type1="opls-ALA-N-238" class2="opls-C" type3="opls-ALA-CA-224B" type4="opls-ALA-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ALA-C-235" type2="opls-ALA-CA-224B" class3="opls-N" type4="opls-ALA-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ALA-C-235" type2="opls-ALA-CA-293B" class3="opls-N" type4="opls-ALA-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ALA-N-238" class2="opls-C" type3="opls-ALA-CA-283" type4="opls-ALA-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ALA-C-271" type2="opls-ALA-CA-283" type3="opls-ALA-O1-272" type4="opls-ALA-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ALA-C-271" type2="opls-ALA-CA-299" type3="opls-ALA-O1-272" type4="opls-ALA-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ARG-N-238" class2="opls-C" type3="opls-ARG-CA-224B" type4="opls-ARG-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ARG-C-235" type2="opls-ARG-CA-224B" class3="opls-N" type4="opls-ARG-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ARG-NE-303" type2="opls-ARG-CD-307" type3="opls-ARG-CZ-302" type4="opls-ARG-HE-304" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ARG-CZ-302" type2="opls-ARG-NE-303" type3="opls-ARG-NH1-300" type4="opls-ARG-NH2-300" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ARG-NH1-300" type2="opls-ARG-CZ-302" type3="opls-ARG-HH11-301" type4="opls-ARG-HH12-301" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ARG-NH2-300" type2="opls-ARG-CZ-302" type3="opls-ARG-HH21-301" type4="opls-ARG-HH22-301" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ARG-C-235" type2="opls-ARG-CA-293B" class3="opls-N" type4="opls-ARG-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ARG-N-238" class2="opls-C" type3="opls-ARG-CA-283" type4="opls-ARG-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ARG-C-271" type2="opls-ARG-CA-283" type3="opls-ARG-O1-272" type4="opls-ARG-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ARG-C-271" type2="opls-ARG-CA-299" type3="opls-ARG-O1-272" type4="opls-ARG-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASN-N-238" class2="opls-C" type3="opls-ASN-CA-224B" type4="opls-ASN-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ASN-C-235" type2="opls-ASN-CA-224B" class3="opls-N" type4="opls-ASN-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASN-CG-235" type2="opls-ASN-CB-136" type3="opls-ASN-ND2-237" type4="opls-ASN-OD1-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASN-ND2-237" type2="opls-ASN-CG-235" type3="opls-ASN-HD21-240" type4="opls-ASN-HD22-240" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ASN-C-235" type2="opls-ASN-CA-293B" class3="opls-N" type4="opls-ASN-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASN-N-238" class2="opls-C" type3="opls-ASN-CA-283" type4="opls-ASN-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ASN-C-271" type2="opls-ASN-CA-283" type3="opls-ASN-O1-272" type4="opls-ASN-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASN-C-271" type2="opls-ASN-CA-299" type3="opls-ASN-O1-272" type4="opls-ASN-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASP-N-238" class2="opls-C" type3="opls-ASP-CA-224B" type4="opls-ASP-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ASP-C-235" type2="opls-ASP-CA-224B" class3="opls-N" type4="opls-ASP-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASP-CG-271" type2="opls-ASP-CB-274" type3="opls-ASP-OD1-272" type4="opls-ASP-OD2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASP-C-235" type2="opls-ASP-CA-293B" class3="opls-N" type4="opls-ASP-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASP-N-238" class2="opls-C" type3="opls-ASP-CA-283" type4="opls-ASP-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ASP-C-271" type2="opls-ASP-CA-283" type3="opls-ASP-O1-272" type4="opls-ASP-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASP-C-271" type2="opls-ASP-CA-299" type3="opls-ASP-O1-272" type4="opls-ASP-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLN-N-238" class2="opls-C" type3="opls-GLN-CA-224B" type4="opls-GLN-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLN-C-235" type2="opls-GLN-CA-224B" class3="opls-N" type4="opls-GLN-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLN-CD-235" type2="opls-GLN-CG-136" type3="opls-GLN-NE2-237" type4="opls-GLN-OE1-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLN-NE2-237" type2="opls-GLN-CD-235" type3="opls-GLN-HE21-240" type4="opls-GLN-HE22-240" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLN-C-235" type2="opls-GLN-CA-293B" class3="opls-N" type4="opls-GLN-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLN-N-238" class2="opls-C" type3="opls-GLN-CA-283" type4="opls-GLN-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLN-C-271" type2="opls-GLN-CA-283" type3="opls-GLN-O1-272" type4="opls-GLN-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLN-C-271" type2="opls-GLN-CA-299" type3="opls-GLN-O1-272" type4="opls-GLN-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLU-N-238" class2="opls-C" type3="opls-GLU-CA-224B" type4="opls-GLU-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLU-C-235" type2="opls-GLU-CA-224B" class3="opls-N" type4="opls-GLU-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLU-CD-271" type2="opls-GLU-CG-274" type3="opls-GLU-OE1-272" type4="opls-GLU-OE2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLU-C-235" type2="opls-GLU-CA-293B" class3="opls-N" type4="opls-GLU-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLU-N-238" class2="opls-C" type3="opls-GLU-CA-283" type4="opls-GLU-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLU-C-271" type2="opls-GLU-CA-283" type3="opls-GLU-O1-272" type4="opls-GLU-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLU-C-271" type2="opls-GLU-CA-299" type3="opls-GLU-O1-272" type4="opls-GLU-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLY-N-238" class2="opls-C" type3="opls-GLY-CA-223B" type4="opls-GLY-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLY-C-235" type2="opls-GLY-CA-223B" class3="opls-N" type4="opls-GLY-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLY-C-235" type2="opls-GLY-CA-292B" class3="opls-N" type4="opls-GLY-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLY-N-238" class2="opls-C" type3="opls-GLY-CA-284" type4="opls-GLY-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLY-C-271" type2="opls-GLY-CA-284" type3="opls-GLY-O1-272" type4="opls-GLY-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLY-C-271" type2="opls-GLY-CA-298" type3="opls-GLY-O1-272" type4="opls-GLY-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ILE-N-238" class2="opls-C" type3="opls-ILE-CA-224B" type4="opls-ILE-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ILE-C-235" type2="opls-ILE-CA-224B" class3="opls-N" type4="opls-ILE-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ILE-C-235" type2="opls-ILE-CA-293B" class3="opls-N" type4="opls-ILE-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ILE-N-238" class2="opls-C" type3="opls-ILE-CA-283" type4="opls-ILE-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ILE-C-271" type2="opls-ILE-CA-283" type3="opls-ILE-O1-272" type4="opls-ILE-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ILE-C-271" type2="opls-ILE-CA-299" type3="opls-ILE-O1-272" type4="opls-ILE-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LEU-N-238" class2="opls-C" type3="opls-LEU-CA-224B" type4="opls-LEU-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-LEU-C-235" type2="opls-LEU-CA-224B" class3="opls-N" type4="opls-LEU-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LEU-C-235" type2="opls-LEU-CA-293B" class3="opls-N" type4="opls-LEU-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LEU-N-238" class2="opls-C" type3="opls-LEU-CA-283" type4="opls-LEU-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-LEU-C-271" type2="opls-LEU-CA-283" type3="opls-LEU-O1-272" type4="opls-LEU-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LEU-C-271" type2="opls-LEU-CA-299" type3="opls-LEU-O1-272" type4="opls-LEU-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-MET-N-238" class2="opls-C" type3="opls-MET-CA-224B" type4="opls-MET-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-MET-C-235" type2="opls-MET-CA-224B" class3="opls-N" type4="opls-MET-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-MET-C-235" type2="opls-MET-CA-293B" class3="opls-N" type4="opls-MET-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-MET-N-238" class2="opls-C" type3="opls-MET-CA-283" type4="opls-MET-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-MET-C-271" type2="opls-MET-CA-283" type3="opls-MET-O1-272" type4="opls-MET-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-MET-C-271" type2="opls-MET-CA-299" type3="opls-MET-O1-272" type4="opls-MET-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-PHE-N-238" class2="opls-C" type3="opls-PHE-CA-224B" type4="opls-PHE-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-PHE-C-235" type2="opls-PHE-CA-224B" class3="opls-N" type4="opls-PHE-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-PHE-CD2-145" type2="opls-PHE-CG-145" type3="opls-PHE-CE2-145" type4="opls-PHE-HD2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-PHE-CE2-145" type2="opls-PHE-CD2-145" type3="opls-PHE-CZ-145" type4="opls-PHE-HE2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-PHE-CZ-145" type2="opls-PHE-CE1-145" type3="opls-PHE-CE2-145" type4="opls-PHE-HZ-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-PHE-CE1-145" type2="opls-PHE-CD1-145" type3="opls-PHE-CZ-145" type4="opls-PHE-HE1-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-PHE-CD1-145" type2="opls-PHE-CG-145" type3="opls-PHE-CE1-145" type4="opls-PHE-HD1-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-PHE-CG-145" type2="opls-PHE-CD1-145" type3="opls-PHE-CD2-145" type4="opls-PHE-CB-149" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-PHE-C-235" type2="opls-PHE-CA-293B" class3="opls-N" type4="opls-PHE-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-PHE-N-238" class2="opls-C" type3="opls-PHE-CA-283" type4="opls-PHE-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-PHE-C-271" type2="opls-PHE-CA-283" type3="opls-PHE-O1-272" type4="opls-PHE-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-PHE-C-271" type2="opls-PHE-CA-299" type3="opls-PHE-O1-272" type4="opls-PHE-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-PRO-N-239" class2="opls-C" type3="opls-PRO-CA-246" type4="opls-PRO-CD-245" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-PRO-C-235" type2="opls-PRO-CA-246" class3="opls-N" type4="opls-PRO-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-PRO-N-239" class2="opls-C" type3="opls-PRO-CA-285" type4="opls-PRO-CD-245" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-PRO-C-271" type2="opls-PRO-CA-285" type3="opls-PRO-O1-272" type4="opls-PRO-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-SER-N-238" class2="opls-C" type3="opls-SER-CA-224B" type4="opls-SER-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-SER-C-235" type2="opls-SER-CA-224B" class3="opls-N" type4="opls-SER-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-SER-C-235" type2="opls-SER-CA-293B" class3="opls-N" type4="opls-SER-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-SER-N-238" class2="opls-C" type3="opls-SER-CA-283" type4="opls-SER-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-SER-C-271" type2="opls-SER-CA-283" type3="opls-SER-O1-272" type4="opls-SER-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-SER-C-271" type2="opls-SER-CA-299" type3="opls-SER-O1-272" type4="opls-SER-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-THR-N-238" class2="opls-C" type3="opls-THR-CA-224B" type4="opls-THR-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-THR-C-235" type2="opls-THR-CA-224B" class3="opls-N" type4="opls-THR-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-THR-C-235" type2="opls-THR-CA-293B" class3="opls-N" type4="opls-THR-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-THR-N-238" class2="opls-C" type3="opls-THR-CA-283" type4="opls-THR-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-THR-C-271" type2="opls-THR-CA-283" type3="opls-THR-O1-272" type4="opls-THR-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-THR-C-271" type2="opls-THR-CA-299" type3="opls-THR-O1-272" type4="opls-THR-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-TRP-N-238" class2="opls-C" type3="opls-TRP-CA-224B" type4="opls-TRP-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-TRP-C-235" type2="opls-TRP-CA-224B" class3="opls-N" type4="opls-TRP-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-TRP-NE1-503" type2="opls-TRP-CD1-514" type3="opls-TRP-CE2-502" type4="opls-TRP-HE1-504" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-TRP-CZ2-145" type2="opls-TRP-CE2-502" type3="opls-TRP-CH2-145" type4="opls-TRP-HZ2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TRP-CH2-145" type2="opls-TRP-CZ2-145" type3="opls-TRP-CZ3-145" type4="opls-TRP-HH2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TRP-CZ3-145" type2="opls-TRP-CH2-145" type3="opls-TRP-CE3-145" type4="opls-TRP-HZ3-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TRP-CE3-145" type2="opls-TRP-CZ3-145" type3="opls-TRP-CD2-501" type4="opls-TRP-HE3-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TRP-CD1-514" type2="opls-TRP-CG-500" type3="opls-TRP-NE1-503" type4="opls-TRP-HD1-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TRP-CG-500" type2="opls-TRP-CD1-514" type3="opls-TRP-CD2-501" type4="opls-TRP-CB-136" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TRP-C-235" type2="opls-TRP-CA-293B" class3="opls-N" type4="opls-TRP-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-TRP-N-238" class2="opls-C" type3="opls-TRP-CA-283" type4="opls-TRP-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-TRP-C-271" type2="opls-TRP-CA-283" type3="opls-TRP-O1-272" type4="opls-TRP-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-TRP-C-271" type2="opls-TRP-CA-299" type3="opls-TRP-O1-272" type4="opls-TRP-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-TYR-N-238" class2="opls-C" type3="opls-TYR-CA-224B" type4="opls-TYR-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-TYR-C-235" type2="opls-TYR-CA-224B" class3="opls-N" type4="opls-TYR-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-TYR-CD2-145" type2="opls-TYR-CG-145" type3="opls-TYR-CE2-145" type4="opls-TYR-HD2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TYR-CE2-145" type2="opls-TYR-CD2-145" type3="opls-TYR-CZ-166" type4="opls-TYR-HE2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TYR-CE1-145" type2="opls-TYR-CD1-145" type3="opls-TYR-CZ-166" type4="opls-TYR-HE1-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TYR-CD1-145" type2="opls-TYR-CG-145" type3="opls-TYR-CE1-145" type4="opls-TYR-HD1-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TYR-CG-145" type2="opls-TYR-CD1-145" type3="opls-TYR-CD2-145" type4="opls-TYR-CB-149" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TYR-CZ-166" type2="opls-TYR-CE1-145" type3="opls-TYR-CE2-145" type4="opls-TYR-OH-167" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-TYR-C-235" type2="opls-TYR-CA-293B" class3="opls-N" type4="opls-TYR-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-TYR-N-238" class2="opls-C" type3="opls-TYR-CA-283" type4="opls-TYR-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-TYR-C-271" type2="opls-TYR-CA-283" type3="opls-TYR-O1-272" type4="opls-TYR-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-TYR-C-271" type2="opls-TYR-CA-299" type3="opls-TYR-O1-272" type4="opls-TYR-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-VAL-N-238" class2="opls-C" type3="opls-VAL-CA-224B" type4="opls-VAL-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-VAL-C-235" type2="opls-VAL-CA-224B" class3="opls-N" type4="opls-VAL-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-VAL-C-235" type2="opls-VAL-CA-293B" class3="opls-N" type4="opls-VAL-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-VAL-N-238" class2="opls-C" type3="opls-VAL-CA-283" type4="opls-VAL-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-VAL-C-271" type2="opls-VAL-CA-283" type3="opls-VAL-O1-272" type4="opls-VAL-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-VAL-C-271" type2="opls-VAL-CA-299" type3="opls-VAL-O1-272" type4="opls-VAL-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASH-N-238" class2="opls-C" type3="opls-ASH-CA-224B" type4="opls-ASH-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ASH-C-235" type2="opls-ASH-CA-224B" class3="opls-N" type4="opls-ASH-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASH-CG-267" type2="opls-ASH-CB-136" type3="opls-ASH-OD1-269" type4="opls-ASH-OD2-268" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASH-C-235" type2="opls-ASH-CA-293B" class3="opls-N" type4="opls-ASH-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASH-N-238" class2="opls-C" type3="opls-ASH-CA-283" type4="opls-ASH-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-ASH-C-271" type2="opls-ASH-CA-283" type3="opls-ASH-O1-272" type4="opls-ASH-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ASH-C-271" type2="opls-ASH-CA-299" type3="opls-ASH-O1-272" type4="opls-ASH-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLH-N-238" class2="opls-C" type3="opls-GLH-CA-224B" type4="opls-GLH-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLH-C-235" type2="opls-GLH-CA-224B" class3="opls-N" type4="opls-GLH-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLH-CD-267" type2="opls-GLH-CG-136" type3="opls-GLH-OE1-269" type4="opls-GLH-OE2-268" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLH-C-235" type2="opls-GLH-CA-293B" class3="opls-N" type4="opls-GLH-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLH-N-238" class2="opls-C" type3="opls-GLH-CA-283" type4="opls-GLH-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-GLH-C-271" type2="opls-GLH-CA-283" type3="opls-GLH-O1-272" type4="opls-GLH-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-GLH-C-271" type2="opls-GLH-CA-299" type3="opls-GLH-O1-272" type4="opls-GLH-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-CYS-N-238" class2="opls-C" type3="opls-CYS-CA-224B" type4="opls-CYS-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-CYS-C-235" type2="opls-CYS-CA-224B" class3="opls-N" type4="opls-CYS-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-CYS-C-235" type2="opls-CYS-CA-293B" class3="opls-N" type4="opls-CYS-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-CYS-N-238" class2="opls-C" type3="opls-CYS-CA-283" type4="opls-CYS-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-CYS-C-271" type2="opls-CYS-CA-283" type3="opls-CYS-O1-272" type4="opls-CYS-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-CYS-C-271" type2="opls-CYS-CA-299" type3="opls-CYS-O1-272" type4="opls-CYS-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-CYX-N-238" class2="opls-C" type3="opls-CYX-CA-224B" type4="opls-CYX-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-CYX-C-235" type2="opls-CYX-CA-224B" class3="opls-N" type4="opls-CYX-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-CYX-C-235" type2="opls-CYX-CA-293B" class3="opls-N" type4="opls-CYX-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-CYX-N-238" class2="opls-C" type3="opls-CYX-CA-283" type4="opls-CYX-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-CYX-C-271" type2="opls-CYX-CA-283" type3="opls-CYX-O1-272" type4="opls-CYX-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-CYX-C-271" type2="opls-CYX-CA-299" type3="opls-CYX-O1-272" type4="opls-CYX-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HID-N-238" class2="opls-C" type3="opls-HID-CA-224B" type4="opls-HID-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HID-C-235" type2="opls-HID-CA-224B" class3="opls-N" type4="opls-HID-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HID-CG-508" type2="opls-HID-ND1-503" type3="opls-HID-CD2-507" type4="opls-HID-CB-505" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HID-ND1-503" type2="opls-HID-CG-508" type3="opls-HID-CE1-506" type4="opls-HID-HD1-504" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HID-CD2-507" type2="opls-HID-CG-508" type3="opls-HID-NE2-511" type4="opls-HID-HD2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HID-CE1-506" type2="opls-HID-ND1-503" type3="opls-HID-NE2-511" type4="opls-HID-HE1-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HID-C-235" type2="opls-HID-CA-293B" class3="opls-N" type4="opls-HID-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HID-N-238" class2="opls-C" type3="opls-HID-CA-283" type4="opls-HID-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HID-C-271" type2="opls-HID-CA-283" type3="opls-HID-O1-272" type4="opls-HID-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HID-C-271" type2="opls-HID-CA-299" type3="opls-HID-O1-272" type4="opls-HID-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HIE-N-238" class2="opls-C" type3="opls-HIE-CA-224B" type4="opls-HIE-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HIE-C-235" type2="opls-HIE-CA-224B" class3="opls-N" type4="opls-HIE-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HIE-NE2-503" type2="opls-HIE-CE1-506" type3="opls-HIE-CD2-508" type4="opls-HIE-HE2-504" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HIE-CD2-508" type2="opls-HIE-CG-507" type3="opls-HIE-NE2-503" type4="opls-HIE-HD2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HIE-CE1-506" type2="opls-HIE-ND1-511" type3="opls-HIE-NE2-503" type4="opls-HIE-HE1-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HIE-CG-507" type2="opls-HIE-ND1-511" type3="opls-HIE-CD2-508" type4="opls-HIE-CB-505" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HIE-C-235" type2="opls-HIE-CA-293B" class3="opls-N" type4="opls-HIE-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HIE-N-238" class2="opls-C" type3="opls-HIE-CA-283" type4="opls-HIE-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HIE-C-271" type2="opls-HIE-CA-283" type3="opls-HIE-O1-272" type4="opls-HIE-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HIE-C-271" type2="opls-HIE-CA-299" type3="opls-HIE-O1-272" type4="opls-HIE-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HIP-N-238" class2="opls-C" type3="opls-HIP-CA-224B" type4="opls-HIP-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HIP-C-235" type2="opls-HIP-CA-224B" class3="opls-N" type4="opls-HIP-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HIP-ND1-512" type2="opls-HIP-CG-510" type3="opls-HIP-CE1-509" type4="opls-HIP-HD1-513" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HIP-NE2-512" type2="opls-HIP-CE1-509" type3="opls-HIP-CD2-510" type4="opls-HIP-HE2-513" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HIP-CD2-510" type2="opls-HIP-CG-510" type3="opls-HIP-NE2-512" type4="opls-HIP-HD2-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HIP-CE1-509" type2="opls-HIP-ND1-512" type3="opls-HIP-NE2-512" type4="opls-HIP-HE1-146" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HIP-CG-510" type2="opls-HIP-ND1-512" type3="opls-HIP-CD2-510" type4="opls-HIP-CB-505" periodicity1="2" phase1="3.141592653589793" k1="4.6024" />
  <Improper type1="opls-HIP-C-235" type2="opls-HIP-CA-293B" class3="opls-N" type4="opls-HIP-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HIP-N-238" class2="opls-C" type3="opls-HIP-CA-283" type4="opls-HIP-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-HIP-C-271" type2="opls-HIP-CA-283" type3="opls-HIP-O1-272" type4="opls-HIP-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-HIP-C-271" type2="opls-HIP-CA-299" type3="opls-HIP-O1-272" type4="opls-HIP-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LYS-N-238" class2="opls-C" type3="opls-LYS-CA-224B" type4="opls-LYS-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-LYS-C-235" type2="opls-LYS-CA-224B" class3="opls-N" type4="opls-LYS-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LYS-C-235" type2="opls-LYS-CA-293B" class3="opls-N" type4="opls-LYS-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LYS-N-238" class2="opls-C" type3="opls-LYS-CA-283" type4="opls-LYS-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-LYS-C-271" type2="opls-LYS-CA-283" type3="opls-LYS-O1-272" type4="opls-LYS-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LYS-C-271" type2="opls-LYS-CA-299" type3="opls-LYS-O1-272" type4="opls-LYS-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LYN-N-238" class2="opls-C" type3="opls-LYN-CA-224B" type4="opls-LYN-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-LYN-C-235" type2="opls-LYN-CA-224B" class3="opls-N" type4="opls-LYN-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LYN-C-235" type2="opls-LYN-CA-293B" class3="opls-N" type4="opls-LYN-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LYN-N-238" class2="opls-C" type3="opls-LYN-CA-283" type4="opls-LYN-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-LYN-C-271" type2="opls-LYN-CA-283" type3="opls-LYN-O1-272" type4="opls-LYN-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-LYN-C-271" type2="opls-LYN-CA-299" type3="opls-LYN-O1-272" type4="opls-LYN-O2-272" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-ACE-C-235" type2="opls-ACE-CH3-135" class3="opls-N" type4="opls-ACE-O-236" periodicity1="2" phase1="3.141592653589793" k1="43.932" />
  <Improper type1="opls-NME-N-238" class2="opls-C" type3="opls-NME-CH3-242" type4="opls-NME-H-241" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
  <Improper type1="opls-NH2-N-237" class2="opls-C" type3="opls-NH2-H1-240" type4="opls-NH2-H2-240" periodicity1="2" phase1="3.141592653589793" k1="4.184" />
 </PeriodicTorsionForce>
 <Script>
# Lennard-Jones terms are split between the NonbondedForce and a correction. Before you change or decouple
# any of them, call openmm_helix.forces.for_alchemy(system).
from openmm_helix.forces.geometric_mixing import use_geometric_mixing
use_geometric_mixing(sys, scale14=0.5)
</Script>
</ForceField>
