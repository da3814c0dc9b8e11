function fflush(~)
% MATLAB lacks this function of Octave's, and flushes after every write.
end
