/** Readers and writers of problem files. */
module org.dcopkit.formats {
  requires transitive org.dcopkit.api;
  requires static com.google.auto.service;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.tukaani.xz;
  requires org.yaml.snakeyaml;

  exports org.dcopkit.formats;

  uses org.dcopkit.api.format.ProblemFormat;
  uses org.dcopkit.api.model.GlobalConstraint;

  provides org.dcopkit.api.format.ProblemFormat with
      org.dcopkit.formats.internal.dcop.DcopFormat,
      org.dcopkit.formats.internal.pydcop.PydcopFormat,
      org.dcopkit.formats.internal.toulbar.CfnFormat,
      org.dcopkit.formats.internal.toulbar.WcspFormat,
      org.dcopkit.formats.internal.xcsp.XcspFormat;
}
