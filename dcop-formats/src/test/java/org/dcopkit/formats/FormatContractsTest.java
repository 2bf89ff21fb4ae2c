package org.dcopkit.formats;

import net.jqwik.api.Group;
import org.dcopkit.api.format.ProblemFormat;
import org.dcopkit.formats.internal.dcop.DcopFormat;
import org.dcopkit.formats.internal.pydcop.PydcopFormat;
import org.dcopkit.formats.internal.toulbar.CfnFormat;
import org.dcopkit.formats.internal.toulbar.WcspFormat;
import org.dcopkit.formats.internal.xcsp.XcspFormat;
import org.dcopkit.testkit.ProblemFormatContract;

@SuppressWarnings("ClassCanBeStatic") // jqwik finds only inner classes as groups.
class FormatContractsTest {

  @Group
  class Dcop implements ProblemFormatContract {
    @Override
    public ProblemFormat format() {
      return new DcopFormat();
    }
  }

  @Group
  class Pydcop implements ProblemFormatContract {
    @Override
    public ProblemFormat format() {
      return new PydcopFormat();
    }
  }

  @Group
  class Wcsp implements ProblemFormatContract {
    @Override
    public ProblemFormat format() {
      return new WcspFormat();
    }
  }

  @Group
  class Cfn implements ProblemFormatContract {
    @Override
    public ProblemFormat format() {
      return new CfnFormat();
    }
  }

  @Group
  class Xcsp implements ProblemFormatContract {
    @Override
    public ProblemFormat format() {
      return new XcspFormat();
    }
  }
}
