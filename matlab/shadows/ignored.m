function varargout = NAME(varargin)
% A pattern for each function that draws or waits. An empty handle is one that set and delete accept.
  varargout = cell(1, nargout);
end
