classdef RandStream
% Octave lacks this class. Code that uses it only to seed the global stream runs on, with Rookery's seed.
  methods
    function stream = RandStream(varargin)
    end
    function reset(varargin)
    end
  end
  methods (Static)
    function stream = create(varargin)
      stream = RandStream();
    end
    function stream = getGlobalStream()
      stream = RandStream();
    end
    function stream = setGlobalStream(stream)
    end
    function stream = setDefaultStream(stream)
    end
  end
end
